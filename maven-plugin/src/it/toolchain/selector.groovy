if (slow.toBoolean() && !otherJdk) {
    org.slf4j.LoggerFactory.getLogger('toolchain').warn('Skipping toolchain: name a JDK of 21 or later with -Drefmath.otherJdk=DIR')
}
return slow.toBoolean() && otherJdk as boolean
