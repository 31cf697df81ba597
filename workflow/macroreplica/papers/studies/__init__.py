"""The methods on a user's own file, as the config's ``studies`` block describes it."""
