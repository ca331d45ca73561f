writtenFrom: PHPStan 2's table, from memory
files:
  src/Cart.php: |
    <?php
    echo $totl;
    sum();
  src/Shop/Till.php: |
    <?php
    new Gone();
expect:
  - { file: src/Cart.php, line: 2, severity: error, code: variable.undefined, message: might not }
  - { file: src/Cart.php, line: 3, severity: error, code: arguments.count, message: "1 required" }
  - { file: src/Shop/Till.php, line: 2, severity: error, message: not found }
