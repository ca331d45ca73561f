files:
  Dockerfile: |
    FROM debian
    WORKDIR till
    RUN echo $PRICE
command: hadolint --no-color Dockerfile
colour: hadolint Dockerfile
expect:
  - { file: Dockerfile, line: 1, severity: warning, code: DL3006 }
  - { file: Dockerfile, line: 2, severity: error, code: DL3000 }
  - { file: Dockerfile, line: 3, severity: notice, code: SC2086 }
