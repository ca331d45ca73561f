files:
  web/index.html: |
    <!DOCTYPE html>
    <html><head><title>Shop</title></head>
    <body>
    <div id='cart'>
    </div>
    </span>
    </body></html>
command: htmlhint --nocolor web/index.html
failed: true
expect:
  - { file: web/index.html, line: 4, severity: error, message: double quotes }
  - { file: web/index.html, line: 6, severity: error, message: must be paired }
