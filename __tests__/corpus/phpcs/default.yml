files:
  a.php: |
    <?php
    if(true){ echo 1; }
command: phpcs --standard=PSR12 --basepath=. a.php
expect:
  - { file: a.php, line: 1, severity: error, message: Header blocks }
  - { file: a.php, line: 2, severity: error, message: IF keyword }
  - { file: a.php, line: 2, severity: error, message: closing parenthesis }
  - { file: a.php, line: 2, severity: error, message: Newline required }
  - { file: a.php, line: 2, severity: error, message: Closing brace }
