"""Data that is read in chunks: `Chunks`, files and Dask collections."""
