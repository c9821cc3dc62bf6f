# Apart from the main workspace, so that only those who measure the tests install these tools.
packages: []
