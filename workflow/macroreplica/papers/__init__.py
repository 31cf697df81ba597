"""What a paper is, the steps that all papers share, and one folder for each paper."""
