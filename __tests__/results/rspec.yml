command: rspec --format progress --format RspecJunitFormatter --out rspec.xml
keep: [rspec.xml]
files:
  lib/fares.rb: |
    def each_pays(total, people)
      total / people
    end
  spec/fares_spec.rb: |
    require 'fares'

    describe 'fares' do
      it('splits') { expect(each_pays(10, 2)).to eq 5 }
      it('rounds up') { expect(each_pays(10, 4)).to eq 3 }
      it('serves nobody') { each_pays(10, 0) }
      it 'refunds'
    end
tests: { passed: 1, failed: 2, skipped: 1, flaky: 0 }
expect:
  - [error, lib/fares.rb:2, "serves nobody.*divided by 0"]
  - [error, spec/fares_spec.rb:5, "rounds up.*got: 2"]
