files:
  src/Cart.hs: |
    module Cart where
    import Data.List
    total :: [Int] -> Int
    total xs = sum xs + "a"
    name :: Int
    name = True
  src/Till.hs: |
    module Till where
    import Data.List
    open :: Int -> Int
    open 1 = 2
    open 2 = 3
command: |
  ghc -Wall -fno-code src/Cart.hs
  ghc -Wall -ferror-spans -fno-code src/Till.hs
expect:
  - { file: src/Cart.hs, line: 4, column: 21, severity: error, message: "Actual: String" }
  - { file: src/Cart.hs, line: 6, column: 8, severity: error, message: Bool }
  - { file: src/Till.hs, line: 2, column: 1, severity: warning, code: "-Wunused-imports", message: is redundant }
  - { file: src/Till.hs, line: 4, column: 1, severity: warning, code: "-Wincomplete-patterns", message: non-exhaustive }
