<board>
<description>The &lt;u&gt;amplifier&lt;/u&gt;
Rev. B</description>
<plain>
<wire x1="0" y1="0" x2="100" y2="0" width="0" layer="20"/>
<wire x1="100" y1="0" x2="100" y2="60" width="1" layer="20" curve="180" style="longdash"/>
<circle x="5" y="6" radius="2" width="0.5" layer="21"/>
<rectangle x1="1" y1="2" x2="3" y2="5" layer="41" rot="R45"/>
<polygon width="1" layer="21"><vertex x="70" y="40"/><vertex x="80" y="40"/><vertex x="80" y="50"/></polygon>
<text x="20" y="40" size="2" layer="25" font="vector" ratio="10" rot="SMR90" align="top-right" distance="80">&gt;DRAWING_NAME</text>
<text x="40" y="40" size="1" layer="25">&gt;Author</text>
<text x="50" y="40" size="2" layer="25" ratio="10">|</text>
<hole x="7" y="8" drill="3"/>
<frame x1="100" y1="60" x2="0" y2="0" columns="4" rows="-3" layer="48" border-top="no"/>
<dimension x1="10" y1="50" x2="35.4" y2="51" x3="20" y3="55" layer="47" dtype="horizontal" width="0.2" extwidth="0.1" extlength="1" extoffset="0.5" textsize="2" textratio="12" unit="inch" precision="1" visible="yes"/>
</plain>
<libraries>
<library name="kit" urn="urn:adsk.eagle:library:7">KIT</library>
<library name="kit"><packages><package name="CHIP"><smd name="A" x="0" y="0" dx="1" dy="1" layer="1"/></package></packages></library>
</libraries>
<attributes><attribute name="REV" value="B"/><attribute name="AUTHOR" value="Ada"/></attributes>
<variantdefs><variantdef name="lite"/></variantdefs>
<classes>
<class number="0" name="default"/>
<class number="1" name="power" width="0.6" drill="0.4"><clearance class="0" value="0.3"/><clearance class="1" value="0.5"/></class>
</classes>
<designrules name="test">
<param name="layerSetup" value="(1*16)"/>
<param name="mlMinStopFrame" value="0.1mm"/><param name="mlMaxStopFrame" value="0.1mm"/>
<param name="mlMinCreamFrame" value="0.05mm"/><param name="mlMaxCreamFrame" value="0.05mm"/>
<param name="mlViaStopLimit" value="0.35mm"/>
<param name="rlMinPadTop" value="0.25mm"/><param name="rlMaxPadTop" value="0.5mm"/>
<param name="rlMinPadInner" value="0.3mm"/>
<param name="rlMinViaOuter" value="0.2mm"/><param name="rlMinViaInner" value="0.1mm"/>
<param name="psFirst" value="2"/><param name="psElongationLong" value="50"/>
<param name="srRoundness" value="0.2"/><param name="srMaxRoundness" value="1mm"/>
</designrules>
<elements>
<element name="R10" library="kit" library_urn="urn:adsk.eagle:library:7" package="CHIP" value="10k" x="10" y="25" rot="R90">
<attribute name="TOL" value="1%" x="10" y="25" size="1" layer="27" display="off"/>
<attribute name="NOTE" value="hot" x="12" y="22" size="1" layer="27" display="both"/>
</element>
<element name="R2" library="kit" library_urn="urn:adsk.eagle:library:7" package="CHIP" package3d_urn="urn:adsk.eagle:package:5/1" value="1k" x="30" y="10" locked="yes" smashed="yes" rot="MR90">
<attribute name="NAME" x="31" y="11" size="0.5" layer="26" rot="MR0" align="center"/>
</element>
<element name="U1" library="kit" library_urn="urn:adsk.eagle:library:7" package="DIP" value="74LS04N" x="60" y="10" rot="SMR0">
<attribute name="MPN" value="ls-04" x="60" y="10" size="1" layer="28" display="off"/>
</element>
<element name="R3" library="kit" package="CHIP" value="" x="110" y="30" populate="no"/>
</elements>
<signals>
<signal name="VCC" class="1" airwireshidden="yes">
<contactref element="U1" pad="9" route="any" routetag="P.VCC@1"/>
<contactref element="R2" pad="1"/>
<wire x1="60" y1="14" x2="30" y2="9" width="0" layer="19" extent="1-16"/>
<via x="40" y="20" extent="1-16" drill="0.3" shape="octagon"/>
<via x="42" y="20" extent="1-2" drill="0.3" diameter="1" alwaysstop="yes"/>
</signal>
<signal name="IN">
<contactref element="R10" pad="2"/>
<contactref element="U1" pad="2"/>
<wire x1="10" y1="26" x2="20" y2="26" width="0.25" layer="1"/>
</signal>
<signal name="GND">
<polygon width="0.4" layer="1" spacing="2" pour="hatch" isolate="0.3" orphans="yes" thermals="no" rank="3">
<vertex x="80" y="10"/><vertex x="90" y="10"/><vertex x="90" y="20"/><vertex x="80" y="20"/>
</polygon>
<polygon width="0.2" layer="16" pour="cutout"><vertex x="84" y="14"/><vertex x="86" y="14"/><vertex x="86" y="16"/></polygon>
<polygonpour layer="16" width="0.3" thermalwidth="0.6" hatchspacing="1">
<polygonoutlineobjects><vertex x="70" y="25"/><vertex x="80" y="25"/><vertex x="80" y="35"/></polygonoutlineobjects>
<polygonfilldetails><polygonshape layer="16">
<polygonoutlinesegments><vertex x="71" y="25"/><vertex x="80" y="25"/><vertex x="80" y="34"/></polygonoutlinesegments>
<polygonholelist><polygonholesegments><vertex x="77" y="27"/><vertex x="78" y="27"/><vertex x="78" y="28"/></polygonholesegments></polygonholelist>
</polygonshape></polygonfilldetails>
</polygonpour>
</signal>
</signals>
<errors><approved hash="4,16,0123456789abcdef"/></errors>
</board>
