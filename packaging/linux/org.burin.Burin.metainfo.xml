<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.burin.Burin</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>Burin</name>
  <summary>Turn 3D models into pen-and-ink drawings</summary>
  <description>
    <p>
      Burin hatches any model as an engraver would. Paint or bake the direction of the lines, tune materials, build
      dioramas, and take the look to a game engine, to print or to a pen plotter.
    </p>
  </description>
  <launchable type="desktop-id">burin.desktop</launchable>
  <provides>
    <binary>burin</binary>
    <mediatype>application/x-burin-scene</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
