// Built on its own, the module cannot know that core is its sibling.
assert new File(basedir, 'build.log').text =~ /\[unresolved-dependency\] going on without com\.example:core/
return true
