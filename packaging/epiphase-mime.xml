<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-epiphase">
    <comment>Epiphase scene</comment>
    <comment xml:lang="pt">Cena do Epiphase</comment>
    <sub-class-of type="text/plain"/>
    <icon name="epiphase"/>
    <glob pattern="*.epiphase"/>
  </mime-type>
  <mime-type type="application/x-epiphase-lesson">
    <comment>Epiphase lesson</comment>
    <comment xml:lang="pt">Lição do Epiphase</comment>
    <sub-class-of type="text/plain"/>
    <icon name="epiphase"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
