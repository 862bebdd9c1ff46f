<settings><setting alwaysvectorfont="yes"/><setting verticaltext="down"/></settings>
<grid distance="50" unitdist="mil" unit="mm" style="dots" multiple="2" display="yes"/>
<layers>
<layer number="16" name="Bottom" color="1" fill="1" visible="no"/>
<layer number="1" name="Top" color="4" fill="1"/>
<layer number="2" name="Route2" color="1" fill="3" active="no"/>
<layer number="46" name="Milling" color="3" fill="5"/>
<layer number="91" name="Nets" color="2" fill="1"/>
</layers>
