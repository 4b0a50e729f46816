"""Data that is read in chunks: `Chunks`, pyarrow datasets and Dask collections."""
