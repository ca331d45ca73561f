files:
  docs/conf.py: |
    import sys
    sys.path.insert(0, ".")
    extensions = ["sphinx.ext.autodoc"]
  docs/index.rst: |
    Kiln
    ====

    See :ref:`gone`.

    .. automodule:: kiln
       :members:
  docs/lost.rst: |
    Lost
    ====
  kiln.py: |
    def bake(minutes):
        """Bake a batch.

        See :class:`Tray`.
        """

    class Oven:
        """
        An oven.

        Not *closed.
        """
command: sphinx-build -q -n docs out
expect:
  - { file: kiln.py, line: 11, severity: warning, code: docutils, message: Inline emphasis }
  - { file: docs/lost.rst, severity: warning, code: toc.not_included, message: any toctree }
  - { file: docs/index.rst, line: 4, severity: warning, code: ref.ref, message: undefined label }
  - { file: kiln.py, line: 4, severity: warning, code: ref.class, message: Tray }
