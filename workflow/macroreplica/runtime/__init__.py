"""What serves the workflow itself: settings, files, logs, locks and code digests."""
