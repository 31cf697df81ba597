"""Reading printed tables and matching them."""
