name: graphsearch
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - click>=8.2
  - cloudpickle>=3.0
  - contourpy>=1.2
  - filelock>=3.13
  - ipykernel>=6.29
  - ipython>=8.20
  - jinja2>=3.1
  - jupyterlab>=4.2
  - loky>=3.4
  - matplotlib>=3.10
  - nbconvert>=7.16.6
  - nbformat>=5.10
  - networkx>=3.4
  - numba>=0.61
  - numpy>=2.0
  - pandas>=2.2
  - papermill>=2.6
  - pillow>=10.1
  - psutil>=6.0
  - pyyaml>=6.0
  - scipy>=1.13
  - tqdm>=4.66
  - pip
  - pip:
      - --editable .
