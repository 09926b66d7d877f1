"""The HTTP API and the web page of `pumpcheck serve`."""
