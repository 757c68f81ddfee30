"""MkDocs hooks, one job each. They only hand pages to the modules above."""
