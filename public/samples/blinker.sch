<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE eagle SYSTEM "eagle.dtd">
<eagle version="9.6.2">
<drawing>
<settings>
<setting alwaysvectorfont="yes"/>
<setting verticaltext="up"/>
</settings>
<grid distance="0.1" unitdist="inch" unit="inch" style="lines" multiple="1" display="no" altdistance="0.01" altunitdist="inch" altunit="inch"/>
<layers>
<layer number="1" name="Top" color="4" fill="1" visible="no" active="no"/>
<layer number="16" name="Bottom" color="1" fill="1" visible="no" active="no"/>
<layer number="17" name="Pads" color="2" fill="1" visible="no" active="no"/>
<layer number="18" name="Vias" color="2" fill="1" visible="no" active="no"/>
<layer number="19" name="Unrouted" color="6" fill="1" visible="no" active="no"/>
<layer number="20" name="Dimension" color="15" fill="1" visible="no" active="no"/>
<layer number="21" name="tPlace" color="7" fill="1" visible="no" active="no"/>
<layer number="22" name="bPlace" color="7" fill="1" visible="no" active="no"/>
<layer number="23" name="tOrigins" color="15" fill="1" visible="no" active="no"/>
<layer number="24" name="bOrigins" color="15" fill="1" visible="no" active="no"/>
<layer number="25" name="tNames" color="7" fill="1" visible="no" active="no"/>
<layer number="26" name="bNames" color="7" fill="1" visible="no" active="no"/>
<layer number="27" name="tValues" color="7" fill="1" visible="no" active="no"/>
<layer number="28" name="bValues" color="7" fill="1" visible="no" active="no"/>
<layer number="29" name="tStop" color="7" fill="3" visible="no" active="no"/>
<layer number="30" name="bStop" color="7" fill="6" visible="no" active="no"/>
<layer number="31" name="tCream" color="7" fill="4" visible="no" active="no"/>
<layer number="32" name="bCream" color="7" fill="5" visible="no" active="no"/>
<layer number="33" name="tFinish" color="6" fill="3" visible="no" active="no"/>
<layer number="34" name="bFinish" color="6" fill="6" visible="no" active="no"/>
<layer number="35" name="tGlue" color="7" fill="4" visible="no" active="no"/>
<layer number="36" name="bGlue" color="7" fill="5" visible="no" active="no"/>
<layer number="37" name="tTest" color="7" fill="1" visible="no" active="no"/>
<layer number="38" name="bTest" color="7" fill="1" visible="no" active="no"/>
<layer number="39" name="tKeepout" color="4" fill="11" visible="no" active="no"/>
<layer number="40" name="bKeepout" color="1" fill="11" visible="no" active="no"/>
<layer number="41" name="tRestrict" color="4" fill="10" visible="no" active="no"/>
<layer number="42" name="bRestrict" color="1" fill="10" visible="no" active="no"/>
<layer number="43" name="vRestrict" color="2" fill="10" visible="no" active="no"/>
<layer number="44" name="Drills" color="7" fill="1" visible="no" active="no"/>
<layer number="45" name="Holes" color="7" fill="1" visible="no" active="no"/>
<layer number="46" name="Milling" color="3" fill="1" visible="no" active="no"/>
<layer number="47" name="Measures" color="7" fill="1" visible="no" active="no"/>
<layer number="48" name="Document" color="7" fill="1" visible="no" active="no"/>
<layer number="49" name="Reference" color="7" fill="1" visible="no" active="no"/>
<layer number="51" name="tDocu" color="7" fill="1" visible="no" active="no"/>
<layer number="52" name="bDocu" color="7" fill="1" visible="no" active="no"/>
<layer number="90" name="Modules" color="5" fill="1" visible="yes" active="yes"/>
<layer number="91" name="Nets" color="2" fill="1" visible="yes" active="yes"/>
<layer number="92" name="Busses" color="1" fill="1" visible="yes" active="yes"/>
<layer number="93" name="Pins" color="2" fill="1" visible="no" active="yes"/>
<layer number="94" name="Symbols" color="4" fill="1" visible="yes" active="yes"/>
<layer number="95" name="Names" color="7" fill="1" visible="yes" active="yes"/>
<layer number="96" name="Values" color="7" fill="1" visible="yes" active="yes"/>
<layer number="97" name="Info" color="7" fill="1" visible="yes" active="yes"/>
<layer number="98" name="Guide" color="6" fill="1" visible="yes" active="yes"/>
</layers>
<schematic xreflabel="%F%N/%S.%C%R" xrefpart="/%S.%C%R">
<description>&lt;b&gt;Blinker&lt;/b&gt;
&lt;p&gt;A timer clocks a decade counter, which walks a light round a ring of ten LEDs. Runs on 5 V.</description>
<libraries>
<library name="blinker">
<description>&lt;b&gt;Parts of the Blinker sample&lt;/b&gt;
&lt;p&gt;Footprints, symbols and devices for blinker.sch and blinker.brd.</description>
<packages>
<package name="C0805">
<description>&lt;b&gt;Chip capacitor&lt;/b&gt;, 2.0 x 1.25 mm</description>
<wire x1="-1" y1="-0.625" x2="1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="1" y1="-0.625" x2="1" y2="0.625" width="0.1" layer="51"/>
<wire x1="1" y1="0.625" x2="-1" y2="0.625" width="0.1" layer="51"/>
<wire x1="-1" y1="0.625" x2="-1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="-1.75" y1="-0.95" x2="1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="-0.95" x2="1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="0.95" x2="-1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="-1.75" y1="0.95" x2="-1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="-0.6" y1="1" x2="0.6" y2="1" width="0.1524" layer="21"/>
<wire x1="-0.6" y1="-1" x2="0.6" y2="-1" width="0.1524" layer="21"/>
<smd name="1" x="-0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<smd name="2" x="0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<text x="0" y="1.9" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-1.9" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="DIP8">
<description>&lt;b&gt;Dual in-line, 8 leads&lt;/b&gt;, 7.62 mm rows</description>
<wire x1="-0.9" y1="5.08" x2="-2.54" y2="5.08" width="0.1524" layer="21"/>
<wire x1="-2.54" y1="5.08" x2="-2.54" y2="-5.08" width="0.1524" layer="21"/>
<wire x1="-2.54" y1="-5.08" x2="2.54" y2="-5.08" width="0.1524" layer="21"/>
<wire x1="2.54" y1="-5.08" x2="2.54" y2="5.08" width="0.1524" layer="21"/>
<wire x1="2.54" y1="5.08" x2="0.9" y2="5.08" width="0.1524" layer="21"/>
<wire x1="-0.9" y1="5.08" x2="0.9" y2="5.08" width="0.1524" layer="21" curve="180"/>
<pad name="1" x="-3.81" y="3.81" drill="0.8" diameter="1.6" shape="square"/>
<pad name="2" x="-3.81" y="1.27" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="3" x="-3.81" y="-1.27" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="4" x="-3.81" y="-3.81" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="5" x="3.81" y="-3.81" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="6" x="3.81" y="-1.27" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="7" x="3.81" y="1.27" drill="0.8" diameter="1.6" shape="octagon"/>
<pad name="8" x="3.81" y="3.81" drill="0.8" diameter="1.6" shape="octagon"/>
<text x="0" y="6.2" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-6.2" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="ELCAP6">
<description>&lt;b&gt;Radial electrolytic capacitor&lt;/b&gt;, 6.3 mm can</description>
<circle x="0" y="0" radius="3.25" width="0.1524" layer="21"/>
<wire x1="-1.8" y1="1.7" x2="-0.8" y2="1.7" width="0.1524" layer="21"/>
<wire x1="-1.3" y1="1.2" x2="-1.3" y2="2.2" width="0.1524" layer="21"/>
<polygon width="0.1" layer="21">
<vertex x="2.5" y="-2.05" curve="79"/>
<vertex x="2.5" y="2.05"/>
<vertex x="2.45" y="0"/>
</polygon>
<pad name="+" x="-1.27" y="0" drill="0.8" diameter="1.6" shape="square"/>
<pad name="-" x="1.27" y="0" drill="0.8" diameter="1.6"/>
<text x="0" y="4.3" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-4.3" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="LED0805">
<description>&lt;b&gt;Chip LED&lt;/b&gt;, 2.0 x 1.25 mm
&lt;p&gt;The closed end of the print is the cathode.</description>
<wire x1="-1" y1="-0.625" x2="1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="1" y1="-0.625" x2="1" y2="0.625" width="0.1" layer="51"/>
<wire x1="1" y1="0.625" x2="-1" y2="0.625" width="0.1" layer="51"/>
<wire x1="-1" y1="0.625" x2="-1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="-1.75" y1="-0.95" x2="1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="-0.95" x2="1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="0.95" x2="-1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="-1.75" y1="0.95" x2="-1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="-0.9" y1="1.05" x2="1.9" y2="1.05" width="0.1524" layer="21"/>
<wire x1="1.9" y1="1.05" x2="1.9" y2="-1.05" width="0.1524" layer="21"/>
<wire x1="1.9" y1="-1.05" x2="-0.9" y2="-1.05" width="0.1524" layer="21"/>
<smd name="A" x="-0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<smd name="K" x="0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<text x="0" y="2" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-2" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="LED5MM">
<description>&lt;b&gt;Round LED&lt;/b&gt;, 5 mm
&lt;p&gt;The flat side is the cathode.</description>
<wire x1="2.55" y1="1.38112" x2="-2.9" y2="0" width="0.2032" layer="21" curve="151.55928"/>
<wire x1="-2.9" y1="0" x2="2.55" y2="-1.38112" width="0.2032" layer="21" curve="151.55928"/>
<wire x1="2.55" y1="1.38112" x2="2.55" y2="-1.38112" width="0.2032" layer="21"/>
<circle x="0" y="0" radius="2.5" width="0.1" layer="51"/>
<pad name="A" x="-1.27" y="0" drill="0.9" diameter="1.7"/>
<pad name="K" x="1.27" y="0" drill="0.9" diameter="1.7"/>
<text x="0" y="3.9" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-3.9" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="R0805">
<description>&lt;b&gt;Chip resistor&lt;/b&gt;, 2.0 x 1.25 mm</description>
<wire x1="-1" y1="-0.625" x2="1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="1" y1="-0.625" x2="1" y2="0.625" width="0.1" layer="51"/>
<wire x1="1" y1="0.625" x2="-1" y2="0.625" width="0.1" layer="51"/>
<wire x1="-1" y1="0.625" x2="-1" y2="-0.625" width="0.1" layer="51"/>
<wire x1="-1.75" y1="-0.95" x2="1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="-0.95" x2="1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="1.75" y1="0.95" x2="-1.75" y2="0.95" width="0.05" layer="39"/>
<wire x1="-1.75" y1="0.95" x2="-1.75" y2="-0.95" width="0.05" layer="39"/>
<wire x1="-0.6" y1="1" x2="0.6" y2="1" width="0.1524" layer="21"/>
<wire x1="-0.6" y1="-1" x2="0.6" y2="-1" width="0.1524" layer="21"/>
<smd name="1" x="-0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<smd name="2" x="0.9525" y="0" dx="1.1" dy="1.4" layer="1" roundness="25"/>
<text x="0" y="1.9" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-1.9" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="SLIDE3">
<description>&lt;b&gt;Slide switch&lt;/b&gt;, one pole, two throws</description>
<wire x1="-5.8" y1="-2.1" x2="5.8" y2="-2.1" width="0.1524" layer="21"/>
<wire x1="5.8" y1="-2.1" x2="5.8" y2="2.1" width="0.1524" layer="21"/>
<wire x1="5.8" y1="2.1" x2="-5.8" y2="2.1" width="0.1524" layer="21"/>
<wire x1="-5.8" y1="2.1" x2="-5.8" y2="-2.1" width="0.1524" layer="21"/>
<wire x1="-2" y1="-1" x2="0" y2="-1" width="0.1" layer="51"/>
<wire x1="0" y1="-1" x2="0" y2="1" width="0.1" layer="51"/>
<wire x1="0" y1="1" x2="-2" y2="1" width="0.1" layer="51"/>
<wire x1="-2" y1="1" x2="-2" y2="-1" width="0.1" layer="51"/>
<pad name="1" x="-2.54" y="0" drill="1" diameter="1.6" shape="long" rot="R90"/>
<pad name="2" x="0" y="0" drill="1" diameter="1.6" shape="long" rot="R90"/>
<pad name="3" x="2.54" y="0" drill="1" diameter="1.6" shape="long" rot="R90"/>
<text x="0" y="3.1" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-3.1" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="SO16">
<description>&lt;b&gt;Small outline, 16 leads&lt;/b&gt;, 3.9 mm body, 1.27 mm pitch</description>
<wire x1="-1.95" y1="-4.95" x2="1.95" y2="-4.95" width="0.1" layer="51"/>
<wire x1="1.95" y1="-4.95" x2="1.95" y2="4.95" width="0.1" layer="51"/>
<wire x1="1.95" y1="4.95" x2="-1.95" y2="4.95" width="0.1" layer="51"/>
<wire x1="-1.95" y1="4.95" x2="-1.95" y2="-4.95" width="0.1" layer="51"/>
<wire x1="-0.5" y1="5" x2="-1.27" y2="5" width="0.1524" layer="21"/>
<wire x1="-1.27" y1="5" x2="-1.27" y2="-5" width="0.1524" layer="21"/>
<wire x1="-1.27" y1="-5" x2="1.27" y2="-5" width="0.1524" layer="21"/>
<wire x1="1.27" y1="-5" x2="1.27" y2="5" width="0.1524" layer="21"/>
<wire x1="1.27" y1="5" x2="0.5" y2="5" width="0.1524" layer="21"/>
<wire x1="-0.5" y1="5" x2="0.5" y2="5" width="0.1524" layer="21" curve="180"/>
<circle x="-2.54" y="5.5" radius="0.25" width="0" layer="21"/>
<smd name="1" x="-2.54" y="4.445" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="2" x="-2.54" y="3.175" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="3" x="-2.54" y="1.905" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="4" x="-2.54" y="0.635" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="5" x="-2.54" y="-0.635" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="6" x="-2.54" y="-1.905" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="7" x="-2.54" y="-3.175" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="8" x="-2.54" y="-4.445" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="9" x="2.54" y="-4.445" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="10" x="2.54" y="-3.175" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="11" x="2.54" y="-1.905" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="12" x="2.54" y="-0.635" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="13" x="2.54" y="0.635" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="14" x="2.54" y="1.905" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="15" x="2.54" y="3.175" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<smd name="16" x="2.54" y="4.445" dx="1.8" dy="0.6" layer="1" roundness="25"/>
<text x="0" y="6.4" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-6.2" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="SOD123">
<description>&lt;b&gt;SOD-123 diode&lt;/b&gt;</description>
<wire x1="-1.35" y1="-0.8" x2="1.35" y2="-0.8" width="0.1" layer="51"/>
<wire x1="1.35" y1="-0.8" x2="1.35" y2="0.8" width="0.1" layer="51"/>
<wire x1="1.35" y1="0.8" x2="-1.35" y2="0.8" width="0.1" layer="51"/>
<wire x1="-1.35" y1="0.8" x2="-1.35" y2="-0.8" width="0.1" layer="51"/>
<wire x1="-1.4" y1="1" x2="2.55" y2="1" width="0.1524" layer="21"/>
<wire x1="2.55" y1="1" x2="2.55" y2="-1" width="0.1524" layer="21"/>
<wire x1="2.55" y1="-1" x2="-1.4" y2="-1" width="0.1524" layer="21"/>
<rectangle x1="0.3" y1="-0.7" x2="0.7" y2="0.7" layer="21"/>
<smd name="A" x="-1.5875" y="0" dx="1.1" dy="1.2" layer="1" roundness="25"/>
<smd name="K" x="1.5875" y="0" dx="1.1" dy="1.2" layer="1" roundness="25"/>
<text x="0" y="2" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-2" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="TERMINAL2">
<description>&lt;b&gt;Screw terminal&lt;/b&gt;, two ways, 5.08 mm pitch</description>
<wire x1="-5.08" y1="-3.8" x2="5.08" y2="-3.8" width="0.1524" layer="21"/>
<wire x1="5.08" y1="-3.8" x2="5.08" y2="3.8" width="0.1524" layer="21"/>
<wire x1="5.08" y1="3.8" x2="-5.08" y2="3.8" width="0.1524" layer="21"/>
<wire x1="-5.08" y1="3.8" x2="-5.08" y2="-3.8" width="0.1524" layer="21"/>
<wire x1="-5.08" y1="-2.6" x2="5.08" y2="-2.6" width="0.1524" layer="21"/>
<circle x="-2.54" y="0" radius="1.9" width="0.1" layer="51"/>
<circle x="2.54" y="0" radius="1.9" width="0.1" layer="51"/>
<rectangle x1="-3.8" y1="-3.8" x2="-1.3" y2="-3.1" layer="21"/>
<rectangle x1="1.3" y1="-3.8" x2="3.8" y2="-3.1" layer="21"/>
<pad name="1" x="-2.54" y="0" drill="1.3" diameter="2.6" shape="square"/>
<pad name="2" x="2.54" y="0" drill="1.3" diameter="2.6"/>
<text x="0" y="4.8" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-4.8" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="TRIM6">
<description>&lt;b&gt;Trimmer&lt;/b&gt;, 6.6 mm square, adjusted from above</description>
<wire x1="-3.8" y1="-3.3" x2="3.8" y2="-3.3" width="0.1524" layer="21"/>
<wire x1="3.8" y1="-3.3" x2="3.8" y2="3.8" width="0.1524" layer="21"/>
<wire x1="3.8" y1="3.8" x2="-3.8" y2="3.8" width="0.1524" layer="21"/>
<wire x1="-3.8" y1="3.8" x2="-3.8" y2="-3.3" width="0.1524" layer="21"/>
<circle x="0" y="-0.3" radius="1.3" width="0.1524" layer="21"/>
<wire x1="-0.65" y1="-0.95" x2="0.65" y2="0.35" width="0.3048" layer="21"/>
<pad name="1" x="-2.54" y="0" drill="0.8" diameter="1.6" shape="square"/>
<pad name="2" x="0" y="2.54" drill="0.8" diameter="1.6"/>
<pad name="3" x="2.54" y="0" drill="0.8" diameter="1.6"/>
<text x="0" y="4.8" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-4.3" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
</packages>
<symbols>
<symbol name="C">
<wire x1="-2.54" y1="0" x2="-0.508" y2="0" width="0.1524" layer="94"/>
<wire x1="0.508" y1="0" x2="2.54" y2="0" width="0.1524" layer="94"/>
<rectangle x1="-0.8" y1="-2" x2="-0.3" y2="2" layer="94"/>
<rectangle x1="0.3" y1="-2" x2="0.8" y2="2" layer="94"/>
<text x="0" y="3.81" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-3.81" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="1" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="2" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="CONN2">
<wire x1="-2.54" y1="-5.08" x2="5.08" y2="-5.08" width="0.254" layer="94"/>
<wire x1="5.08" y1="-5.08" x2="5.08" y2="5.08" width="0.254" layer="94"/>
<wire x1="5.08" y1="5.08" x2="-2.54" y2="5.08" width="0.254" layer="94"/>
<wire x1="-2.54" y1="5.08" x2="-2.54" y2="-5.08" width="0.254" layer="94"/>
<circle x="1.27" y="2.54" radius="1.1" width="0.254" layer="94"/>
<circle x="1.27" y="-2.54" radius="1.1" width="0.254" layer="94"/>
<wire x1="2.413" y1="2.54" x2="5.08" y2="2.54" width="0.1524" layer="94"/>
<wire x1="2.413" y1="-2.54" x2="5.08" y2="-2.54" width="0.1524" layer="94"/>
<text x="1.27" y="7.112" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="1.27" y="-7.112" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="1" x="7.62" y="2.54" visible="pad" length="short" direction="pas" rot="R180"/>
<pin name="2" x="7.62" y="-2.54" visible="pad" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="COUNTER">
<wire x1="-10.16" y1="-15.24" x2="10.16" y2="-15.24" width="0.254" layer="94"/>
<wire x1="10.16" y1="-15.24" x2="10.16" y2="17.78" width="0.254" layer="94"/>
<wire x1="10.16" y1="17.78" x2="-10.16" y2="17.78" width="0.254" layer="94"/>
<wire x1="-10.16" y1="17.78" x2="-10.16" y2="-15.24" width="0.254" layer="94"/>
<text x="0" y="19.812" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-17.272" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="CLK" x="-15.24" y="12.7" length="middle" direction="in" function="clk"/>
<pin name="EN" x="-15.24" y="0" length="middle" direction="in" function="dot"/>
<pin name="RESET" x="-15.24" y="-5.08" length="middle" direction="in"/>
<pin name="Q0" x="15.24" y="15.24" length="middle" direction="out" rot="R180"/>
<pin name="Q1" x="15.24" y="12.7" length="middle" direction="out" rot="R180"/>
<pin name="Q2" x="15.24" y="10.16" length="middle" direction="out" rot="R180"/>
<pin name="Q3" x="15.24" y="7.62" length="middle" direction="out" rot="R180"/>
<pin name="Q4" x="15.24" y="5.08" length="middle" direction="out" rot="R180"/>
<pin name="Q5" x="15.24" y="2.54" length="middle" direction="out" rot="R180"/>
<pin name="Q6" x="15.24" y="0" length="middle" direction="out" rot="R180"/>
<pin name="Q7" x="15.24" y="-2.54" length="middle" direction="out" rot="R180"/>
<pin name="Q8" x="15.24" y="-5.08" length="middle" direction="out" rot="R180"/>
<pin name="Q9" x="15.24" y="-7.62" length="middle" direction="out" rot="R180"/>
<pin name="CO" x="15.24" y="-12.7" length="middle" direction="out" rot="R180"/>
</symbol>
<symbol name="CPOL">
<wire x1="-2.54" y1="0" x2="-0.889" y2="0" width="0.1524" layer="94"/>
<wire x1="0.508" y1="0" x2="2.54" y2="0" width="0.1524" layer="94"/>
<wire x1="-0.9" y1="-2" x2="-0.3" y2="-2" width="0.1524" layer="94"/>
<wire x1="-0.3" y1="-2" x2="-0.3" y2="2" width="0.1524" layer="94"/>
<wire x1="-0.3" y1="2" x2="-0.9" y2="2" width="0.1524" layer="94"/>
<wire x1="-0.9" y1="2" x2="-0.9" y2="-2" width="0.1524" layer="94"/>
<rectangle x1="0.3" y1="-2" x2="0.9" y2="2" layer="94"/>
<wire x1="-2.286" y1="1.397" x2="-1.397" y2="1.397" width="0.1524" layer="94"/>
<wire x1="-1.8415" y1="0.9525" x2="-1.8415" y2="1.8415" width="0.1524" layer="94"/>
<text x="0" y="3.81" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-3.81" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="+" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="-" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="FRAME">
<frame x1="0" y1="0" x2="203.2" y2="139.7" columns="6" rows="4" layer="94"/>
<wire x1="124.46" y1="4" x2="199.2" y2="4" width="0.254" layer="94"/>
<wire x1="199.2" y1="4" x2="199.2" y2="21.59" width="0.254" layer="94"/>
<wire x1="199.2" y1="21.59" x2="124.46" y2="21.59" width="0.254" layer="94"/>
<wire x1="124.46" y1="21.59" x2="124.46" y2="4" width="0.254" layer="94"/>
<wire x1="124.46" y1="11.43" x2="199.2" y2="11.43" width="0.1524" layer="94"/>
<wire x1="152.4" y1="4" x2="152.4" y2="11.43" width="0.1524" layer="94"/>
<wire x1="175.26" y1="4" x2="175.26" y2="11.43" width="0.1524" layer="94"/>
<text x="127" y="16.51" size="3.048" layer="94" align="center-left">&gt;TITLE</text>
<text x="196.85" y="16.51" size="1.778" layer="94" align="center-right">&gt;SHEET_HEADLINE</text>
<text x="127" y="7.62" size="1.778" layer="94" align="center-left">Revision</text>
<text x="142.24" y="7.62" size="1.778" layer="94" align="center-left">&gt;REVISION</text>
<text x="154.94" y="7.62" size="1.778" layer="94" align="center-left">Sheet</text>
<text x="166.37" y="7.62" size="1.778" layer="94" align="center-left">&gt;SHEET</text>
<text x="187.3" y="7.62" size="1.778" layer="94" align="center">Eyrie sample</text>
</symbol>
<symbol name="GND">
<wire x1="-1.778" y1="-2.54" x2="1.778" y2="-2.54" width="0.254" layer="94"/>
<wire x1="-1.143" y1="-3.175" x2="1.143" y2="-3.175" width="0.254" layer="94"/>
<wire x1="-0.381" y1="-3.81" x2="0.381" y2="-3.81" width="0.254" layer="94"/>
<text x="0" y="-5.588" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="GND" x="0" y="0" visible="off" length="short" direction="sup" rot="R270"/>
</symbol>
<symbol name="LED">
<wire x1="-2.54" y1="0" x2="-1.27" y2="0" width="0.1524" layer="94"/>
<wire x1="1.27" y1="0" x2="2.54" y2="0" width="0.1524" layer="94"/>
<wire x1="-1.27" y1="1.397" x2="-1.27" y2="-1.397" width="0.254" layer="94"/>
<wire x1="-1.27" y1="-1.397" x2="1.27" y2="0" width="0.254" layer="94"/>
<wire x1="1.27" y1="0" x2="-1.27" y2="1.397" width="0.254" layer="94"/>
<wire x1="1.27" y1="1.397" x2="1.27" y2="-1.397" width="0.254" layer="94"/>
<wire x1="-0.508" y1="-1.778" x2="0.762" y2="-3.302" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="0.762" y="-3.302"/>
<vertex x="0.46931" y="-2.55401"/>
<vertex x="0.07905" y="-2.87922"/>
</polygon>
<wire x1="0.762" y1="-1.778" x2="2.032" y2="-3.302" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="2.032" y="-3.302"/>
<vertex x="1.73931" y="-2.55401"/>
<vertex x="1.34905" y="-2.87922"/>
</polygon>
<text x="0" y="3.556" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-5.08" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="A" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="K" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="POWER">
<wire x1="-3.81" y1="-5.08" x2="3.81" y2="-5.08" width="0.254" layer="94"/>
<wire x1="3.81" y1="-5.08" x2="3.81" y2="5.08" width="0.254" layer="94"/>
<wire x1="3.81" y1="5.08" x2="-3.81" y2="5.08" width="0.254" layer="94"/>
<wire x1="-3.81" y1="5.08" x2="-3.81" y2="-5.08" width="0.254" layer="94"/>
<text x="0" y="3.3" size="1.524" layer="95" align="center">VCC</text>
<text x="0" y="-3.3" size="1.524" layer="95" align="center">GND</text>
<text x="-8.382" y="0" size="1.778" layer="95" align="center">&gt;NAME</text>
<pin name="VCC" x="0" y="7.62" visible="pad" length="short" direction="pwr" rot="R270"/>
<pin name="GND" x="0" y="-7.62" visible="pad" length="short" direction="pwr" rot="R90"/>
</symbol>
<symbol name="R">
<wire x1="-2.54" y1="-0.889" x2="2.54" y2="-0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="-0.889" x2="2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="0.889" x2="-2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="-2.54" y1="0.889" x2="-2.54" y2="-0.889" width="0.254" layer="94"/>
<text x="0" y="3.048" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-3.048" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="1" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="2" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="SCHOTTKY">
<wire x1="-2.54" y1="0" x2="-1.27" y2="0" width="0.1524" layer="94"/>
<wire x1="1.27" y1="0" x2="2.54" y2="0" width="0.1524" layer="94"/>
<wire x1="-1.27" y1="1.397" x2="-1.27" y2="-1.397" width="0.254" layer="94"/>
<wire x1="-1.27" y1="-1.397" x2="1.27" y2="0" width="0.254" layer="94"/>
<wire x1="1.27" y1="0" x2="-1.27" y2="1.397" width="0.254" layer="94"/>
<wire x1="0.762" y1="1.016" x2="0.762" y2="1.397" width="0.254" layer="94"/>
<wire x1="0.762" y1="1.397" x2="1.27" y2="1.397" width="0.254" layer="94"/>
<wire x1="1.27" y1="1.397" x2="1.27" y2="-1.397" width="0.254" layer="94"/>
<wire x1="1.27" y1="-1.397" x2="1.778" y2="-1.397" width="0.254" layer="94"/>
<wire x1="1.778" y1="-1.397" x2="1.778" y2="-1.016" width="0.254" layer="94"/>
<text x="0" y="3.556" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-3.556" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="A" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="K" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="SWITCH">
<wire x1="-2.159" y1="0.127" x2="2.54" y2="1.778" width="0.254" layer="94"/>
<circle x="-2.54" y="0" radius="0.4" width="0" layer="94"/>
<circle x="2.54" y="2.54" radius="0.4" width="0" layer="94"/>
<circle x="2.54" y="-2.54" radius="0.4" width="0" layer="94"/>
<text x="0" y="5.588" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-5.588" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="COM" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="A" x="5.08" y="2.54" visible="off" length="short" direction="pas" rot="R180"/>
<pin name="B" x="5.08" y="-2.54" visible="off" length="short" direction="pas" rot="R180"/>
</symbol>
<symbol name="TIMER">
<wire x1="-10.16" y1="-12.7" x2="10.16" y2="-12.7" width="0.254" layer="94"/>
<wire x1="10.16" y1="-12.7" x2="10.16" y2="12.7" width="0.254" layer="94"/>
<wire x1="10.16" y1="12.7" x2="-10.16" y2="12.7" width="0.254" layer="94"/>
<wire x1="-10.16" y1="12.7" x2="-10.16" y2="-12.7" width="0.254" layer="94"/>
<text x="0" y="14.732" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-14.732" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="DIS" x="-15.24" y="7.62" length="middle" direction="oc"/>
<pin name="THR" x="-15.24" y="-2.54" length="middle" direction="in"/>
<pin name="TRIG" x="-15.24" y="-7.62" length="middle" direction="in"/>
<pin name="VCC" x="15.24" y="10.16" length="middle" direction="pwr" rot="R180"/>
<pin name="!RESET" x="15.24" y="5.08" length="middle" direction="in" rot="R180"/>
<pin name="OUT" x="15.24" y="0" length="middle" direction="out" rot="R180"/>
<pin name="CV" x="15.24" y="-5.08" length="middle" direction="pas" rot="R180"/>
<pin name="GND" x="15.24" y="-10.16" length="middle" direction="pwr" rot="R180"/>
</symbol>
<symbol name="TRIMMER">
<wire x1="-2.54" y1="-0.889" x2="2.54" y2="-0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="-0.889" x2="2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="0.889" x2="-2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="-2.54" y1="0.889" x2="-2.54" y2="-0.889" width="0.254" layer="94"/>
<wire x1="0" y1="2.54" x2="0" y2="1.0668" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="0" y="1.0668"/>
<vertex x="0.254" y="1.8288"/>
<vertex x="-0.254" y="1.8288"/>
</polygon>
<text x="-5.08" y="3.048" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-3.048" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="1" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="3" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
<pin name="W" x="0" y="5.08" visible="off" length="short" direction="pas" rot="R270"/>
</symbol>
<symbol name="VCC">
<wire x1="-1.016" y1="1.27" x2="0" y2="2.54" width="0.254" layer="94"/>
<wire x1="0" y1="2.54" x2="1.016" y2="1.27" width="0.254" layer="94"/>
<text x="0" y="4.318" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="VCC" x="0" y="0" visible="off" length="short" direction="sup" rot="R90"/>
</symbol>
</symbols>
<devicesets>
<deviceset name="74HC4017" prefix="IC">
<description>&lt;b&gt;Decade counter&lt;/b&gt; with ten decoded outputs</description>
<gates>
<gate name="A" symbol="COUNTER" x="0" y="0"/>
<gate name="P" symbol="POWER" x="30.48" y="0" addlevel="request"/>
</gates>
<devices>
<device name="" package="SO16">
<connects>
<connect gate="A" pin="CLK" pad="14"/>
<connect gate="A" pin="CO" pad="12"/>
<connect gate="A" pin="EN" pad="13"/>
<connect gate="A" pin="Q0" pad="3"/>
<connect gate="A" pin="Q1" pad="2"/>
<connect gate="A" pin="Q2" pad="4"/>
<connect gate="A" pin="Q3" pad="7"/>
<connect gate="A" pin="Q4" pad="10"/>
<connect gate="A" pin="Q5" pad="1"/>
<connect gate="A" pin="Q6" pad="5"/>
<connect gate="A" pin="Q7" pad="6"/>
<connect gate="A" pin="Q8" pad="9"/>
<connect gate="A" pin="Q9" pad="11"/>
<connect gate="A" pin="RESET" pad="15"/>
<connect gate="P" pin="GND" pad="8"/>
<connect gate="P" pin="VCC" pad="16"/>
</connects>
<technologies>
<technology name="">
<attribute name="MANUFACTURER" value="Texas Instruments" constant="no"/>
<attribute name="MPN" value="CD74HC4017M" constant="no"/>
</technology>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="B0540W" prefix="D">
<description>&lt;b&gt;Schottky diode&lt;/b&gt;, 40 V, 0.5 A</description>
<gates>
<gate name="G$1" symbol="SCHOTTKY" x="0" y="0"/>
</gates>
<devices>
<device name="" package="SOD123">
<connects>
<connect gate="G$1" pin="A" pad="A"/>
<connect gate="G$1" pin="K" pad="K"/>
</connects>
<technologies>
<technology name="">
<attribute name="MANUFACTURER" value="Diodes, Inc." constant="no"/>
<attribute name="MPN" value="B0540W-7-F" constant="no"/>
</technology>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="CAPACITOR" prefix="C" uservalue="yes">
<description>&lt;b&gt;Ceramic capacitor&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="C" x="0" y="0"/>
</gates>
<devices>
<device name="-0805" package="C0805">
<connects>
<connect gate="G$1" pin="1" pad="1"/>
<connect gate="G$1" pin="2" pad="2"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="ELCAP" prefix="C" uservalue="yes">
<description>&lt;b&gt;Electrolytic capacitor&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="CPOL" x="0" y="0"/>
</gates>
<devices>
<device name="-6MM" package="ELCAP6">
<connects>
<connect gate="G$1" pin="+" pad="+"/>
<connect gate="G$1" pin="-" pad="-"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="FRAME" prefix="FRAME">
<description>&lt;b&gt;Drawing frame&lt;/b&gt; with a title block</description>
<gates>
<gate name="G$1" symbol="FRAME" x="0" y="0"/>
</gates>
<devices>
<device name="">
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="GND" prefix="GND">
<description>&lt;b&gt;Ground&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="GND" x="0" y="0"/>
</gates>
<devices>
<device name="">
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="LED" prefix="LED" uservalue="yes">
<description>&lt;b&gt;Light-emitting diode&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="LED" x="0" y="0"/>
</gates>
<devices>
<device name="-0805" package="LED0805">
<connects>
<connect gate="G$1" pin="A" pad="A"/>
<connect gate="G$1" pin="K" pad="K"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
<device name="-5MM" package="LED5MM">
<connects>
<connect gate="G$1" pin="A" pad="A"/>
<connect gate="G$1" pin="K" pad="K"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="RESISTOR" prefix="R" uservalue="yes">
<description>&lt;b&gt;Resistor&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="R" x="0" y="0"/>
</gates>
<devices>
<device name="-0805" package="R0805">
<connects>
<connect gate="G$1" pin="1" pad="1"/>
<connect gate="G$1" pin="2" pad="2"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="SWITCH" prefix="SW" uservalue="yes">
<description>&lt;b&gt;Slide switch&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="SWITCH" x="0" y="0"/>
</gates>
<devices>
<device name="" package="SLIDE3">
<connects>
<connect gate="G$1" pin="A" pad="3"/>
<connect gate="G$1" pin="B" pad="1"/>
<connect gate="G$1" pin="COM" pad="2"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="TERMINAL" prefix="J" uservalue="yes">
<description>&lt;b&gt;Screw terminal&lt;/b&gt;, two ways</description>
<gates>
<gate name="G$1" symbol="CONN2" x="0" y="0"/>
</gates>
<devices>
<device name="" package="TERMINAL2">
<connects>
<connect gate="G$1" pin="1" pad="1"/>
<connect gate="G$1" pin="2" pad="2"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="TLC555" prefix="IC">
<description>&lt;b&gt;CMOS timer&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="TIMER" x="0" y="0"/>
</gates>
<devices>
<device name="" package="DIP8">
<connects>
<connect gate="G$1" pin="!RESET" pad="4"/>
<connect gate="G$1" pin="CV" pad="5"/>
<connect gate="G$1" pin="DIS" pad="7"/>
<connect gate="G$1" pin="GND" pad="1"/>
<connect gate="G$1" pin="OUT" pad="3"/>
<connect gate="G$1" pin="THR" pad="6"/>
<connect gate="G$1" pin="TRIG" pad="2"/>
<connect gate="G$1" pin="VCC" pad="8"/>
</connects>
<technologies>
<technology name="">
<attribute name="MANUFACTURER" value="Texas Instruments" constant="no"/>
<attribute name="MPN" value="TLC555CP" constant="no"/>
</technology>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="TRIMMER" prefix="RV" uservalue="yes">
<description>&lt;b&gt;Trimming potentiometer&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="TRIMMER" x="0" y="0"/>
</gates>
<devices>
<device name="" package="TRIM6">
<connects>
<connect gate="G$1" pin="1" pad="1"/>
<connect gate="G$1" pin="3" pad="3"/>
<connect gate="G$1" pin="W" pad="2"/>
</connects>
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
<deviceset name="VCC" prefix="P+">
<description>&lt;b&gt;Positive supply&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="VCC" x="0" y="0"/>
</gates>
<devices>
<device name="">
<technologies>
<technology name=""/>
</technologies>
</device>
</devices>
</deviceset>
</devicesets>
</library>
</libraries>
<attributes>
<attribute name="REVISION" value="B"/>
<attribute name="TITLE" value="Blinker"/>
</attributes>
<variantdefs>
<variantdef name="LOW_POWER"/>
</variantdefs>
<classes>
<class number="0" name="default" width="0" drill="0"/>
<class number="1" name="power" width="0.4064" drill="0.4">
<clearance class="1" value="0.254"/>
</class>
</classes>
<parts>
<part name="C1" library="blinker" deviceset="ELCAP" device="-6MM" value="100u">
<attribute name="MANUFACTURER" value="Nichicon"/>
<attribute name="MPN" value="UVR1E101MED"/>
</part>
<part name="C2" library="blinker" deviceset="CAPACITOR" device="-0805" value="100n">
<attribute name="MANUFACTURER" value="KEMET"/>
<attribute name="MPN" value="C0805C104K5RACTU"/>
</part>
<part name="C3" library="blinker" deviceset="CAPACITOR" device="-0805" value="2u2">
<attribute name="MANUFACTURER" value="KEMET"/>
<attribute name="MPN" value="C0805C225K4RACTU"/>
</part>
<part name="C4" library="blinker" deviceset="CAPACITOR" device="-0805" value="10n">
<attribute name="MANUFACTURER" value="KEMET"/>
<attribute name="MPN" value="C0805C103K5RACTU"/>
</part>
<part name="C5" library="blinker" deviceset="CAPACITOR" device="-0805" value="100n">
<attribute name="MANUFACTURER" value="KEMET"/>
<attribute name="MPN" value="C0805C104K5RACTU"/>
</part>
<part name="D1" library="blinker" deviceset="B0540W" device=""/>
<part name="FRAME1" library="blinker" deviceset="FRAME" device=""/>
<part name="FRAME2" library="blinker" deviceset="FRAME" device=""/>
<part name="GND1" library="blinker" deviceset="GND" device=""/>
<part name="GND2" library="blinker" deviceset="GND" device=""/>
<part name="GND3" library="blinker" deviceset="GND" device=""/>
<part name="GND4" library="blinker" deviceset="GND" device=""/>
<part name="GND5" library="blinker" deviceset="GND" device=""/>
<part name="GND6" library="blinker" deviceset="GND" device=""/>
<part name="GND7" library="blinker" deviceset="GND" device=""/>
<part name="GND8" library="blinker" deviceset="GND" device=""/>
<part name="GND9" library="blinker" deviceset="GND" device=""/>
<part name="GND10" library="blinker" deviceset="GND" device=""/>
<part name="IC1" library="blinker" deviceset="TLC555" device=""/>
<part name="IC2" library="blinker" deviceset="74HC4017" device=""/>
<part name="J1" library="blinker" deviceset="TERMINAL" device="" value="5V">
<attribute name="MANUFACTURER" value="Phoenix Contact"/>
<attribute name="MPN" value="1729128"/>
</part>
<part name="LED1" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED2" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED3" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED4" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED5" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED6" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED7" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED8" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED9" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED10" library="blinker" deviceset="LED" device="-5MM" value="RED">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113ID"/>
</part>
<part name="LED11" library="blinker" deviceset="LED" device="-0805" value="GREEN">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="APT2012SGC"/>
<variant name="LOW_POWER" populate="no"/>
</part>
<part name="P+1" library="blinker" deviceset="VCC" device=""/>
<part name="P+2" library="blinker" deviceset="VCC" device=""/>
<part name="P+3" library="blinker" deviceset="VCC" device=""/>
<part name="P+4" library="blinker" deviceset="VCC" device=""/>
<part name="R1" library="blinker" deviceset="RESISTOR" device="-0805" value="10k">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-0710KL"/>
</part>
<part name="R2" library="blinker" deviceset="RESISTOR" device="-0805" value="10k">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-0710KL"/>
</part>
<part name="R3" library="blinker" deviceset="RESISTOR" device="-0805" value="1k">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-071KL"/>
<variant name="LOW_POWER" populate="no"/>
</part>
<part name="R4" library="blinker" deviceset="RESISTOR" device="-0805" value="470R">
<variant name="LOW_POWER" value="1k"/>
</part>
<part name="RV1" library="blinker" deviceset="TRIMMER" device="" value="100k">
<attribute name="MANUFACTURER" value="Bourns"/>
<attribute name="MPN" value="3362P-1-104LF"/>
</part>
<part name="SW1" library="blinker" deviceset="SWITCH" device="" value="POWER">
<attribute name="MANUFACTURER" value="E-Switch"/>
<attribute name="MPN" value="EG1218"/>
</part>
</parts>
<sheets>
<sheet>
<description>Power and clock</description>
<plain>
<wire x1="7.62" y1="96.52" x2="195.58" y2="96.52" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="96.52" x2="195.58" y2="132.08" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="132.08" x2="7.62" y2="132.08" width="0.1524" layer="97" style="shortdash"/>
<wire x1="7.62" y1="132.08" x2="7.62" y2="96.52" width="0.1524" layer="97" style="shortdash"/>
<text x="10.16" y="129.54" size="2.54" layer="97" align="top-left">Power</text>
<wire x1="7.62" y1="25.4" x2="195.58" y2="25.4" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="25.4" x2="195.58" y2="93.98" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="93.98" x2="7.62" y2="93.98" width="0.1524" layer="97" style="shortdash"/>
<wire x1="7.62" y1="93.98" x2="7.62" y2="25.4" width="0.1524" layer="97" style="shortdash"/>
<text x="10.16" y="91.44" size="2.54" layer="97" align="top-left">Clock</text>
<text x="152.4" y="119.38" size="1.778" layer="97" align="top-left">D1 guards against a
reversed supply.
Keep C2 close to IC1.</text>
<text x="142.24" y="83.82" size="1.778" layer="97" align="top-left">RV1 sets the pace: about
3 to 22 steps a second.</text>
</plain>
<instances>
<instance part="FRAME1" gate="G$1" x="0" y="0"/>
<instance part="J1" gate="G$1" x="35.56" y="114.3"/>
<instance part="D1" gate="G$1" x="63.5" y="116.84"/>
<instance part="SW1" gate="G$1" x="86.36" y="116.84"/>
<instance part="C1" gate="G$1" x="111.76" y="111.76" smashed="yes" rot="R270">
<attribute name="NAME" x="115.062" y="113.03" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="115.062" y="110.49" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="C2" gate="G$1" x="132.08" y="111.76" smashed="yes" rot="R270">
<attribute name="NAME" x="135.382" y="113.03" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="135.382" y="110.49" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="P+1" gate="G$1" x="132.08" y="121.92"/>
<instance part="GND1" gate="G$1" x="50.8" y="105.41"/>
<instance part="GND2" gate="G$1" x="111.76" y="105.41"/>
<instance part="GND3" gate="G$1" x="132.08" y="105.41"/>
<instance part="R1" gate="G$1" x="48.26" y="76.2" smashed="yes" rot="R270">
<attribute name="NAME" x="44.958" y="77.47" size="1.778" layer="95" align="center-right"/>
<attribute name="VALUE" x="44.958" y="74.93" size="1.778" layer="96" align="center-right"/>
</instance>
<instance part="R2" gate="G$1" x="48.26" y="60.96" smashed="yes" rot="R270">
<attribute name="NAME" x="44.958" y="62.23" size="1.778" layer="95" align="center-right"/>
<attribute name="VALUE" x="44.958" y="59.69" size="1.778" layer="96" align="center-right"/>
</instance>
<instance part="RV1" gate="G$1" x="48.26" y="45.72" smashed="yes" rot="R270">
<attribute name="NAME" x="44.958" y="46.99" size="1.778" layer="95" align="center-right"/>
<attribute name="VALUE" x="44.958" y="44.45" size="1.778" layer="96" align="center-right"/>
</instance>
<instance part="C3" gate="G$1" x="66.04" y="40.64" smashed="yes" rot="R270">
<attribute name="NAME" x="69.342" y="41.91" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="69.342" y="39.37" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="IC1" gate="G$1" x="93.98" y="60.96"/>
<instance part="C4" gate="G$1" x="127" y="45.72" smashed="yes" rot="R270">
<attribute name="NAME" x="130.302" y="46.99" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="130.302" y="44.45" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="R3" gate="G$1" x="147.32" y="53.34" smashed="yes" rot="R270">
<attribute name="NAME" x="150.622" y="54.61" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="150.622" y="52.07" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED11" gate="G$1" x="147.32" y="40.64" smashed="yes" rot="R270">
<attribute name="NAME" x="150.622" y="41.91" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="150.622" y="39.37" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="P+2" gate="G$1" x="48.26" y="83.82"/>
<instance part="GND4" gate="G$1" x="66.04" y="33.02"/>
<instance part="P+3" gate="G$1" x="114.3" y="83.82"/>
<instance part="GND5" gate="G$1" x="114.3" y="33.02"/>
<instance part="GND6" gate="G$1" x="127" y="33.02"/>
<instance part="GND7" gate="G$1" x="147.32" y="33.02"/>
</instances>
<busses>
</busses>
<nets>
<net name="VIN" class="1">
<segment>
<pinref part="J1" gate="G$1" pin="1"/>
<pinref part="D1" gate="G$1" pin="A"/>
<wire x1="43.18" y1="116.84" x2="58.42" y2="116.84" width="0.1524" layer="91"/>
<label x="48.26" y="116.84" size="1.524" layer="95"/>
</segment>
</net>
<net name="VSW" class="1">
<segment>
<pinref part="D1" gate="G$1" pin="K"/>
<pinref part="SW1" gate="G$1" pin="COM"/>
<wire x1="68.58" y1="116.84" x2="81.28" y2="116.84" width="0.1524" layer="91"/>
<label x="72.39" y="116.84" size="1.524" layer="95"/>
</segment>
</net>
<net name="VCC" class="1">
<segment>
<pinref part="SW1" gate="G$1" pin="A"/>
<pinref part="P+1" gate="G$1" pin="VCC"/>
<pinref part="C1" gate="G$1" pin="+"/>
<pinref part="C2" gate="G$1" pin="1"/>
<wire x1="91.44" y1="119.38" x2="111.76" y2="119.38" width="0.1524" layer="91"/>
<wire x1="111.76" y1="119.38" x2="132.08" y2="119.38" width="0.1524" layer="91"/>
<wire x1="132.08" y1="119.38" x2="132.08" y2="121.92" width="0.1524" layer="91"/>
<wire x1="111.76" y1="119.38" x2="111.76" y2="116.84" width="0.1524" layer="91"/>
<wire x1="132.08" y1="119.38" x2="132.08" y2="116.84" width="0.1524" layer="91"/>
<junction x="111.76" y="119.38"/>
<junction x="132.08" y="119.38"/>
</segment>
<segment>
<pinref part="R1" gate="G$1" pin="1"/>
<pinref part="P+2" gate="G$1" pin="VCC"/>
<wire x1="48.26" y1="81.28" x2="48.26" y2="83.82" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="IC1" gate="G$1" pin="!RESET"/>
<pinref part="P+3" gate="G$1" pin="VCC"/>
<pinref part="IC1" gate="G$1" pin="VCC"/>
<wire x1="109.22" y1="66.04" x2="114.3" y2="66.04" width="0.1524" layer="91"/>
<wire x1="114.3" y1="66.04" x2="114.3" y2="71.12" width="0.1524" layer="91"/>
<wire x1="114.3" y1="71.12" x2="114.3" y2="83.82" width="0.1524" layer="91"/>
<wire x1="109.22" y1="71.12" x2="114.3" y2="71.12" width="0.1524" layer="91"/>
<junction x="114.3" y="71.12"/>
</segment>
</net>
<net name="GND" class="1">
<segment>
<pinref part="J1" gate="G$1" pin="2"/>
<pinref part="GND1" gate="G$1" pin="GND"/>
<wire x1="43.18" y1="111.76" x2="50.8" y2="111.76" width="0.1524" layer="91"/>
<wire x1="50.8" y1="111.76" x2="50.8" y2="105.41" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="C1" gate="G$1" pin="-"/>
<pinref part="GND2" gate="G$1" pin="GND"/>
<wire x1="111.76" y1="106.68" x2="111.76" y2="105.41" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="C2" gate="G$1" pin="2"/>
<pinref part="GND3" gate="G$1" pin="GND"/>
<wire x1="132.08" y1="106.68" x2="132.08" y2="105.41" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="C3" gate="G$1" pin="2"/>
<pinref part="GND4" gate="G$1" pin="GND"/>
<wire x1="66.04" y1="35.56" x2="66.04" y2="33.02" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="IC1" gate="G$1" pin="GND"/>
<pinref part="GND5" gate="G$1" pin="GND"/>
<wire x1="109.22" y1="50.8" x2="114.3" y2="50.8" width="0.1524" layer="91"/>
<wire x1="114.3" y1="50.8" x2="114.3" y2="33.02" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="C4" gate="G$1" pin="2"/>
<pinref part="GND6" gate="G$1" pin="GND"/>
<wire x1="127" y1="40.64" x2="127" y2="33.02" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="LED11" gate="G$1" pin="K"/>
<pinref part="GND7" gate="G$1" pin="GND"/>
<wire x1="147.32" y1="35.56" x2="147.32" y2="33.02" width="0.1524" layer="91"/>
</segment>
</net>
<net name="DISCHARGE" class="0">
<segment>
<pinref part="R1" gate="G$1" pin="2"/>
<pinref part="IC1" gate="G$1" pin="DIS"/>
<pinref part="R2" gate="G$1" pin="1"/>
<wire x1="48.26" y1="71.12" x2="48.26" y2="68.58" width="0.1524" layer="91"/>
<wire x1="48.26" y1="68.58" x2="78.74" y2="68.58" width="0.1524" layer="91"/>
<wire x1="48.26" y1="68.58" x2="48.26" y2="66.04" width="0.1524" layer="91"/>
<junction x="48.26" y="68.58"/>
<label x="53.34" y="68.58" size="1.524" layer="95"/>
</segment>
</net>
<net name="N$1" class="0">
<segment>
<pinref part="R2" gate="G$1" pin="2"/>
<pinref part="RV1" gate="G$1" pin="1"/>
<wire x1="48.26" y1="55.88" x2="48.26" y2="50.8" width="0.1524" layer="91"/>
</segment>
</net>
<net name="TIMING" class="0">
<segment>
<pinref part="IC1" gate="G$1" pin="THR"/>
<pinref part="C3" gate="G$1" pin="1"/>
<pinref part="IC1" gate="G$1" pin="TRIG"/>
<pinref part="RV1" gate="G$1" pin="3"/>
<pinref part="RV1" gate="G$1" pin="W"/>
<wire x1="78.74" y1="58.42" x2="66.04" y2="58.42" width="0.1524" layer="91"/>
<wire x1="66.04" y1="58.42" x2="66.04" y2="53.34" width="0.1524" layer="91"/>
<wire x1="66.04" y1="53.34" x2="66.04" y2="48.26" width="0.1524" layer="91"/>
<wire x1="66.04" y1="48.26" x2="66.04" y2="45.72" width="0.1524" layer="91"/>
<wire x1="78.74" y1="53.34" x2="66.04" y2="53.34" width="0.1524" layer="91"/>
<wire x1="66.04" y1="48.26" x2="58.42" y2="48.26" width="0.1524" layer="91"/>
<wire x1="58.42" y1="48.26" x2="58.42" y2="45.72" width="0.1524" layer="91"/>
<wire x1="58.42" y1="45.72" x2="58.42" y2="38.1" width="0.1524" layer="91"/>
<wire x1="58.42" y1="38.1" x2="48.26" y2="38.1" width="0.1524" layer="91"/>
<wire x1="48.26" y1="38.1" x2="48.26" y2="40.64" width="0.1524" layer="91"/>
<wire x1="58.42" y1="45.72" x2="53.34" y2="45.72" width="0.1524" layer="91"/>
<junction x="66.04" y="53.34"/>
<junction x="66.04" y="48.26"/>
<junction x="58.42" y="45.72"/>
<label x="66.04" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="CLK" class="0">
<segment>
<pinref part="IC1" gate="G$1" pin="OUT"/>
<pinref part="R3" gate="G$1" pin="1"/>
<wire x1="109.22" y1="60.96" x2="147.32" y2="60.96" width="0.1524" layer="91"/>
<wire x1="147.32" y1="60.96" x2="167.64" y2="60.96" width="0.1524" layer="91"/>
<wire x1="147.32" y1="60.96" x2="147.32" y2="58.42" width="0.1524" layer="91"/>
<junction x="147.32" y="60.96"/>
<label x="167.64" y="60.96" size="1.524" layer="95" rot="R0" xref="yes"/>
</segment>
</net>
<net name="N$2" class="0">
<segment>
<pinref part="IC1" gate="G$1" pin="CV"/>
<pinref part="C4" gate="G$1" pin="1"/>
<wire x1="109.22" y1="55.88" x2="127" y2="55.88" width="0.1524" layer="91"/>
<wire x1="127" y1="55.88" x2="127" y2="50.8" width="0.1524" layer="91"/>
</segment>
</net>
<net name="N$3" class="0">
<segment>
<pinref part="R3" gate="G$1" pin="2"/>
<pinref part="LED11" gate="G$1" pin="A"/>
<wire x1="147.32" y1="48.26" x2="147.32" y2="45.72" width="0.1524" layer="91"/>
</segment>
</net>
</nets>
</sheet>
<sheet>
<description>Counter and LEDs</description>
<plain>
<wire x1="7.62" y1="78.74" x2="195.58" y2="78.74" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="78.74" x2="195.58" y2="132.08" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="132.08" x2="7.62" y2="132.08" width="0.1524" layer="97" style="shortdash"/>
<wire x1="7.62" y1="132.08" x2="7.62" y2="78.74" width="0.1524" layer="97" style="shortdash"/>
<text x="10.16" y="129.54" size="2.54" layer="97" align="top-left">Counter</text>
<wire x1="7.62" y1="25.4" x2="195.58" y2="25.4" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="25.4" x2="195.58" y2="76.2" width="0.1524" layer="97" style="shortdash"/>
<wire x1="195.58" y1="76.2" x2="7.62" y2="76.2" width="0.1524" layer="97" style="shortdash"/>
<wire x1="7.62" y1="76.2" x2="7.62" y2="25.4" width="0.1524" layer="97" style="shortdash"/>
<text x="10.16" y="73.66" size="2.54" layer="97" align="top-left">Ring</text>
<text x="81.28" y="36.83" size="1.778" layer="97" align="top-left">One LED is lit at a time, so all ten share R4.</text>
</plain>
<instances>
<instance part="FRAME2" gate="G$1" x="0" y="0"/>
<instance part="IC2" gate="A" x="71.12" y="101.6"/>
<instance part="IC2" gate="P" x="142.24" y="106.68"/>
<instance part="C5" gate="G$1" x="160.02" y="106.68" smashed="yes" rot="R270">
<attribute name="NAME" x="163.322" y="107.95" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="163.322" y="105.41" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="GND8" gate="G$1" x="48.26" y="91.44"/>
<instance part="P+4" gate="G$1" x="142.24" y="119.38"/>
<instance part="GND9" gate="G$1" x="142.24" y="93.98"/>
<instance part="LED1" gate="G$1" x="30.48" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="32.766" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="32.766" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED2" gate="G$1" x="45.72" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="48.006" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="48.006" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED3" gate="G$1" x="60.96" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="63.246" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="63.246" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED4" gate="G$1" x="76.2" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="78.486" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="78.486" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED5" gate="G$1" x="91.44" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="93.726" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="93.726" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED6" gate="G$1" x="106.68" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="108.966" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="108.966" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED7" gate="G$1" x="121.92" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="124.206" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="124.206" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED8" gate="G$1" x="137.16" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="139.446" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="139.446" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED9" gate="G$1" x="152.4" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="154.686" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="154.686" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="LED10" gate="G$1" x="167.64" y="50.8" smashed="yes" rot="R270">
<attribute name="NAME" x="169.926" y="52.07" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="169.926" y="49.53" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="R4" gate="G$1" x="40.64" y="35.56"/>
<instance part="GND10" gate="G$1" x="55.88" y="33.02"/>
</instances>
<busses>
<bus name="Q[0..9]">
<segment>
<wire x1="104.14" y1="114.3" x2="104.14" y2="66.04" width="0.762" layer="92"/>
<wire x1="27.94" y1="66.04" x2="104.14" y2="66.04" width="0.762" layer="92"/>
<wire x1="104.14" y1="66.04" x2="165.1" y2="66.04" width="0.762" layer="92"/>
<label x="106.68" y="83.82" size="1.778" layer="95"/>
</segment>
</bus>
</busses>
<nets>
<net name="CLK" class="0">
<segment>
<pinref part="IC2" gate="A" pin="CLK"/>
<wire x1="55.88" y1="114.3" x2="40.64" y2="114.3" width="0.1524" layer="91"/>
<label x="40.64" y="114.3" size="1.524" layer="95" rot="R180" xref="yes"/>
</segment>
</net>
<net name="GND" class="1">
<segment>
<pinref part="IC2" gate="A" pin="EN"/>
<pinref part="GND8" gate="G$1" pin="GND"/>
<pinref part="IC2" gate="A" pin="RESET"/>
<wire x1="55.88" y1="101.6" x2="48.26" y2="101.6" width="0.1524" layer="91"/>
<wire x1="48.26" y1="101.6" x2="48.26" y2="96.52" width="0.1524" layer="91"/>
<wire x1="48.26" y1="96.52" x2="48.26" y2="91.44" width="0.1524" layer="91"/>
<wire x1="55.88" y1="96.52" x2="48.26" y2="96.52" width="0.1524" layer="91"/>
<junction x="48.26" y="96.52"/>
</segment>
<segment>
<pinref part="C5" gate="G$1" pin="2"/>
<pinref part="GND9" gate="G$1" pin="GND"/>
<pinref part="IC2" gate="P" pin="GND"/>
<wire x1="160.02" y1="101.6" x2="160.02" y2="96.52" width="0.1524" layer="91"/>
<wire x1="160.02" y1="96.52" x2="142.24" y2="96.52" width="0.1524" layer="91"/>
<wire x1="142.24" y1="96.52" x2="142.24" y2="93.98" width="0.1524" layer="91"/>
<wire x1="142.24" y1="99.06" x2="142.24" y2="96.52" width="0.1524" layer="91"/>
<junction x="142.24" y="96.52"/>
</segment>
<segment>
<pinref part="R4" gate="G$1" pin="2"/>
<pinref part="GND10" gate="G$1" pin="GND"/>
<wire x1="45.72" y1="35.56" x2="55.88" y2="35.56" width="0.1524" layer="91"/>
<wire x1="55.88" y1="35.56" x2="55.88" y2="33.02" width="0.1524" layer="91"/>
</segment>
</net>
<net name="VCC" class="1">
<segment>
<pinref part="C5" gate="G$1" pin="1"/>
<pinref part="P+4" gate="G$1" pin="VCC"/>
<pinref part="IC2" gate="P" pin="VCC"/>
<wire x1="160.02" y1="111.76" x2="160.02" y2="116.84" width="0.1524" layer="91"/>
<wire x1="160.02" y1="116.84" x2="142.24" y2="116.84" width="0.1524" layer="91"/>
<wire x1="142.24" y1="116.84" x2="142.24" y2="119.38" width="0.1524" layer="91"/>
<wire x1="142.24" y1="114.3" x2="142.24" y2="116.84" width="0.1524" layer="91"/>
<junction x="142.24" y="116.84"/>
</segment>
</net>
<net name="Q0" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q0"/>
<wire x1="86.36" y1="116.84" x2="101.6" y2="116.84" width="0.1524" layer="91"/>
<wire x1="101.6" y1="116.84" x2="104.14" y2="114.3" width="0.1524" layer="91"/>
<label x="93.98" y="116.84" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED1" gate="G$1" pin="A"/>
<wire x1="27.94" y1="66.04" x2="30.48" y2="63.5" width="0.1524" layer="91"/>
<wire x1="30.48" y1="63.5" x2="30.48" y2="55.88" width="0.1524" layer="91"/>
<label x="31.242" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q1" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q1"/>
<wire x1="86.36" y1="114.3" x2="101.6" y2="114.3" width="0.1524" layer="91"/>
<wire x1="101.6" y1="114.3" x2="104.14" y2="111.76" width="0.1524" layer="91"/>
<label x="93.98" y="114.3" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED2" gate="G$1" pin="A"/>
<wire x1="43.18" y1="66.04" x2="45.72" y2="63.5" width="0.1524" layer="91"/>
<wire x1="45.72" y1="63.5" x2="45.72" y2="55.88" width="0.1524" layer="91"/>
<label x="46.482" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q2" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q2"/>
<wire x1="86.36" y1="111.76" x2="101.6" y2="111.76" width="0.1524" layer="91"/>
<wire x1="101.6" y1="111.76" x2="104.14" y2="109.22" width="0.1524" layer="91"/>
<label x="93.98" y="111.76" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED3" gate="G$1" pin="A"/>
<wire x1="58.42" y1="66.04" x2="60.96" y2="63.5" width="0.1524" layer="91"/>
<wire x1="60.96" y1="63.5" x2="60.96" y2="55.88" width="0.1524" layer="91"/>
<label x="61.722" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q3" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q3"/>
<wire x1="86.36" y1="109.22" x2="101.6" y2="109.22" width="0.1524" layer="91"/>
<wire x1="101.6" y1="109.22" x2="104.14" y2="106.68" width="0.1524" layer="91"/>
<label x="93.98" y="109.22" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED4" gate="G$1" pin="A"/>
<wire x1="73.66" y1="66.04" x2="76.2" y2="63.5" width="0.1524" layer="91"/>
<wire x1="76.2" y1="63.5" x2="76.2" y2="55.88" width="0.1524" layer="91"/>
<label x="76.962" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q4" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q4"/>
<wire x1="86.36" y1="106.68" x2="101.6" y2="106.68" width="0.1524" layer="91"/>
<wire x1="101.6" y1="106.68" x2="104.14" y2="104.14" width="0.1524" layer="91"/>
<label x="93.98" y="106.68" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED5" gate="G$1" pin="A"/>
<wire x1="88.9" y1="66.04" x2="91.44" y2="63.5" width="0.1524" layer="91"/>
<wire x1="91.44" y1="63.5" x2="91.44" y2="55.88" width="0.1524" layer="91"/>
<label x="92.202" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q5" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q5"/>
<wire x1="86.36" y1="104.14" x2="101.6" y2="104.14" width="0.1524" layer="91"/>
<wire x1="101.6" y1="104.14" x2="104.14" y2="101.6" width="0.1524" layer="91"/>
<label x="93.98" y="104.14" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED6" gate="G$1" pin="A"/>
<wire x1="104.14" y1="66.04" x2="106.68" y2="63.5" width="0.1524" layer="91"/>
<wire x1="106.68" y1="63.5" x2="106.68" y2="55.88" width="0.1524" layer="91"/>
<label x="107.442" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q6" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q6"/>
<wire x1="86.36" y1="101.6" x2="101.6" y2="101.6" width="0.1524" layer="91"/>
<wire x1="101.6" y1="101.6" x2="104.14" y2="99.06" width="0.1524" layer="91"/>
<label x="93.98" y="101.6" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED7" gate="G$1" pin="A"/>
<wire x1="119.38" y1="66.04" x2="121.92" y2="63.5" width="0.1524" layer="91"/>
<wire x1="121.92" y1="63.5" x2="121.92" y2="55.88" width="0.1524" layer="91"/>
<label x="122.682" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q7" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q7"/>
<wire x1="86.36" y1="99.06" x2="101.6" y2="99.06" width="0.1524" layer="91"/>
<wire x1="101.6" y1="99.06" x2="104.14" y2="96.52" width="0.1524" layer="91"/>
<label x="93.98" y="99.06" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED8" gate="G$1" pin="A"/>
<wire x1="134.62" y1="66.04" x2="137.16" y2="63.5" width="0.1524" layer="91"/>
<wire x1="137.16" y1="63.5" x2="137.16" y2="55.88" width="0.1524" layer="91"/>
<label x="137.922" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q8" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q8"/>
<wire x1="86.36" y1="96.52" x2="101.6" y2="96.52" width="0.1524" layer="91"/>
<wire x1="101.6" y1="96.52" x2="104.14" y2="93.98" width="0.1524" layer="91"/>
<label x="93.98" y="96.52" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED9" gate="G$1" pin="A"/>
<wire x1="149.86" y1="66.04" x2="152.4" y2="63.5" width="0.1524" layer="91"/>
<wire x1="152.4" y1="63.5" x2="152.4" y2="55.88" width="0.1524" layer="91"/>
<label x="153.162" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="Q9" class="0">
<segment>
<pinref part="IC2" gate="A" pin="Q9"/>
<wire x1="86.36" y1="93.98" x2="101.6" y2="93.98" width="0.1524" layer="91"/>
<wire x1="101.6" y1="93.98" x2="104.14" y2="91.44" width="0.1524" layer="91"/>
<label x="93.98" y="93.98" size="1.524" layer="95"/>
</segment>
<segment>
<pinref part="LED10" gate="G$1" pin="A"/>
<wire x1="165.1" y1="66.04" x2="167.64" y2="63.5" width="0.1524" layer="91"/>
<wire x1="167.64" y1="63.5" x2="167.64" y2="55.88" width="0.1524" layer="91"/>
<label x="168.402" y="58.42" size="1.524" layer="95"/>
</segment>
</net>
<net name="CATHODE" class="0">
<segment>
<pinref part="LED10" gate="G$1" pin="K"/>
<pinref part="R4" gate="G$1" pin="1"/>
<pinref part="LED1" gate="G$1" pin="K"/>
<pinref part="LED2" gate="G$1" pin="K"/>
<pinref part="LED3" gate="G$1" pin="K"/>
<pinref part="LED4" gate="G$1" pin="K"/>
<pinref part="LED5" gate="G$1" pin="K"/>
<pinref part="LED6" gate="G$1" pin="K"/>
<pinref part="LED7" gate="G$1" pin="K"/>
<pinref part="LED8" gate="G$1" pin="K"/>
<pinref part="LED9" gate="G$1" pin="K"/>
<wire x1="167.64" y1="45.72" x2="167.64" y2="43.18" width="0.1524" layer="91"/>
<wire x1="167.64" y1="43.18" x2="152.4" y2="43.18" width="0.1524" layer="91"/>
<wire x1="152.4" y1="43.18" x2="137.16" y2="43.18" width="0.1524" layer="91"/>
<wire x1="137.16" y1="43.18" x2="121.92" y2="43.18" width="0.1524" layer="91"/>
<wire x1="121.92" y1="43.18" x2="106.68" y2="43.18" width="0.1524" layer="91"/>
<wire x1="106.68" y1="43.18" x2="91.44" y2="43.18" width="0.1524" layer="91"/>
<wire x1="91.44" y1="43.18" x2="76.2" y2="43.18" width="0.1524" layer="91"/>
<wire x1="76.2" y1="43.18" x2="60.96" y2="43.18" width="0.1524" layer="91"/>
<wire x1="60.96" y1="43.18" x2="45.72" y2="43.18" width="0.1524" layer="91"/>
<wire x1="45.72" y1="43.18" x2="30.48" y2="43.18" width="0.1524" layer="91"/>
<wire x1="30.48" y1="43.18" x2="30.48" y2="35.56" width="0.1524" layer="91"/>
<wire x1="30.48" y1="35.56" x2="35.56" y2="35.56" width="0.1524" layer="91"/>
<wire x1="30.48" y1="45.72" x2="30.48" y2="43.18" width="0.1524" layer="91"/>
<wire x1="45.72" y1="45.72" x2="45.72" y2="43.18" width="0.1524" layer="91"/>
<wire x1="60.96" y1="45.72" x2="60.96" y2="43.18" width="0.1524" layer="91"/>
<wire x1="76.2" y1="45.72" x2="76.2" y2="43.18" width="0.1524" layer="91"/>
<wire x1="91.44" y1="45.72" x2="91.44" y2="43.18" width="0.1524" layer="91"/>
<wire x1="106.68" y1="45.72" x2="106.68" y2="43.18" width="0.1524" layer="91"/>
<wire x1="121.92" y1="45.72" x2="121.92" y2="43.18" width="0.1524" layer="91"/>
<wire x1="137.16" y1="45.72" x2="137.16" y2="43.18" width="0.1524" layer="91"/>
<wire x1="152.4" y1="45.72" x2="152.4" y2="43.18" width="0.1524" layer="91"/>
<junction x="152.4" y="43.18"/>
<junction x="137.16" y="43.18"/>
<junction x="121.92" y="43.18"/>
<junction x="106.68" y="43.18"/>
<junction x="91.44" y="43.18"/>
<junction x="76.2" y="43.18"/>
<junction x="60.96" y="43.18"/>
<junction x="45.72" y="43.18"/>
<junction x="30.48" y="43.18"/>
<label x="63.5" y="43.18" size="1.524" layer="95"/>
</segment>
</net>
</nets>
</sheet>
</sheets>
</schematic>
</drawing>
</eagle>
