def jar = new java.util.zip.ZipFile(new File(basedir, 'cow/target/cow-1-javadoc.jar'))
def entries = jar.entries().toList()
assert entries*.name.containsAll(['index.html', 'element-list', 'farm/cow/Cow.html'])
assert !entries.any { it.name.startsWith('.') || it.name.startsWith('farm/animal') }
assert entries*.timeLocal*.toString().unique() == ['2020-02-02T02:02:02']

def page = jar.getInputStream(jar.getEntry('farm/cow/Cow.html')).getText('UTF-8')
jar.close()
assert page.contains('Dairy')
// The source is UTF-8, so these two letters show that the POM's encoding was obeyed.
assert page.contains('m\u00c3\u00bc')
assert page.contains('Eats its fill.')
assert page.contains('join(java.util.List)')
assert page.contains('https://javadoc.io/doc/org.example/animal/1/farm/animal/Animal.html#eat()')
assert page =~ 'class="Prototype".*animal/1/farm/animal/Animal.html"'
assert page =~ 'class="Prototype".*docs.oracle.com/.*/java/util/List.html"'
assert page.contains('https://javadoc.io/doc/org.jspecify/jspecify/1.0.1/')
assert entries[0].name == 'META-INF/MANIFEST.MF'
assert new java.util.jar.JarFile(new File(basedir, 'barn/target/barn-1-javadoc.jar')).withCloseable { it.manifest }
assert !new File(basedir, 'target/farm-1-javadoc.jar').exists()
assert new File(basedir, 'cow/src/plaindoc').list() == ['Project.txt']

def all = new File(basedir, 'target/plaindoc/farm/cow/Cow.html').getText('UTF-8')
assert all.contains('The Farm')
assert all.contains('../animal/Animal.html#eat()')
assert new File(basedir, 'build.log').getText('UTF-8').contains('but the minimum is 99.0%')
