def page = new File(basedir, 'target/plaindoc/files/shop/Till-java.html').getText('UTF-8')
assert page.contains('Corner Shop')
assert page.contains('Opens the drawer.')
assert !page.contains('combination')

assert new File(basedir, 'target/json/model.json').isFile()
def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains('Languages.txt:3: warning: ')
assert log.contains('The build is strict')

assert log.contains('The API has breaking changes since earlier')
assert new File(basedir, 'target/api-changes.md').getText('UTF-8').contains('shop.Till.ring')
