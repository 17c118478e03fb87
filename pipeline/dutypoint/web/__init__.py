"""The local web page. It keeps nothing: the browser holds the files, and sends them each time."""
