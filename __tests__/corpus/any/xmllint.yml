files:
  conf/stock.xml: |
    <stock>
      <item id="1">bolts & nuts</item>
      <item id="2" id="3">nails</item>
    </stock>
  conf/shelves.xml: |
    <shelves>
      <shelf>top</shelve>
    </shelves>
command: xmllint --noout conf/stock.xml conf/shelves.xml
failed: true
expect:
  - { file: conf/stock.xml, line: 2, severity: error, message: "no name" }
  - { file: conf/stock.xml, line: 3, severity: error, message: "redefined" }
  - { file: conf/shelves.xml, line: 2, severity: error, message: "tag mismatch" }
