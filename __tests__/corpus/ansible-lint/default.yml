files:
  site.yml: |
    ---
    - name: Site
      hosts: all
      tasks:
        - ansible.builtin.command: ls
command: ansible-lint --offline --nocolor -q site.yml
expect:
  - { file: site.yml, line: 5, severity: error, code: "name[missing]", message: should be named }
  - { file: site.yml, line: 5, severity: error, code: no-changed-when, message: should not change }
