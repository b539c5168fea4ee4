<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-burin-scene">
    <comment>Burin scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="burin"/>
    <glob pattern="*.burin"/>
  </mime-type>
</mime-info>
