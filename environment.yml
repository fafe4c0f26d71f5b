# The same pinned versions as `make` installs, for conda and Binder. Not tested with conda itself.
name: wildpop
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.txt
      - -e .
