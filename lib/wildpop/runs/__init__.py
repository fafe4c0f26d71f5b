"""Running notebooks through papermill, and the folders that they leave."""
