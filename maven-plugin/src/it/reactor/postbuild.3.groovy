def log = new File(basedir, 'build.log').text.substring(context.firstLog.length())

assert log.count('Up to date') == 3
assert !log.contains('Wrote') && !log.contains('Deleted')
