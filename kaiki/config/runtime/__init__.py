"""What has to be in place around Django: the data folder, the database and the web server."""
