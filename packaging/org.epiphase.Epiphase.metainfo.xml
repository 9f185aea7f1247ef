<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.epiphase.Epiphase</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Epiphase</name>
  <summary>Phase-portrait explorer for epidemic models</summary>
  <summary xml:lang="pt">Explorador de retratos de fase para modelos epidêmicos</summary>
  <description>
    <p>
      Epiphase redraws the phase planes, time series, eigenvalues and bifurcation diagram of a model as you
      drag the slider of a parameter. It comes with epidemic models and lessons, and accepts your own systems
      of ordinary differential equations. It also computes R0, fits models to case data, runs stochastic
      simulations, and exports figures for slides and print.
    </p>
  </description>
  <launchable type="desktop-id">epiphase.desktop</launchable>
  <provides>
    <binary>epiphase</binary>
    <mediatype>application/x-epiphase</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-24"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
