files:
  templates/page.html: |
    <html>
    <body>
    <img src="a.png">
    <p style="color: red">{{name}}</p>
    </body>
    </html>
command: djlint templates --lint
failed: true
expect:
  - { file: templates/page.html, line: 1, severity: error, message: "lang attribute" }
  - { file: templates/page.html, line: 1, severity: error, message: "DOCTYPE" }
  - { file: templates/page.html, line: 1, severity: error, message: "Missing title" }
  - { file: templates/page.html, line: 1, severity: error, message: "meta description" }
  - { file: templates/page.html, line: 3, severity: error, message: "alt attribute" }
  - { file: templates/page.html, line: 4, severity: error, message: "Inline styles" }
