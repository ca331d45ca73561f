command: phpunit --do-not-cache-result --log-junit build/logs/junit.xml tests
keep: [build/logs/junit.xml]
files:
  src/fares.php: |
    <?php
    function share(int $total, int $people): int {
        return intdiv($total, $people);
    }
  tests/FareTest.php: |
    <?php
    require __DIR__ . '/../src/fares.php';

    class FareTest extends PHPUnit\Framework\TestCase {
        public static function parties(): array {
            return ['two' => [2, 5], 'three' => [3, 4]];
        }

        /** @dataProvider parties */
        public function testSplits(int $people, int $each): void {
            $this->assertSame($each, share(10, $people));
        }

        public function testNobody(): void {
            share(10, 0);
        }
    }
tests: { passed: 1, failed: 2, skipped: 0, flaky: 0 }
expect:
  - [error, src/fares.php:3, '^FareTest::testNobody\nDivisionByZeroError']
  - [error, tests/FareTest.php:11, '^FareTest::testSplits.*3 is identical to 4\.$']
