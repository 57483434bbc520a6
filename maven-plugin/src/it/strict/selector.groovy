return slow.toBoolean()
