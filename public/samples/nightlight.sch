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
<description>&lt;b&gt;Night light&lt;/b&gt;
&lt;p&gt;A transistor lights two LEDs when the photoresistor is in the dark. Runs on 5 V.</description>
<libraries>
<library name="nightlight">
<description>&lt;b&gt;Parts of the Night light sample&lt;/b&gt;
&lt;p&gt;Footprints, symbols and devices for nightlight.sch and nightlight.brd.</description>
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
<package name="HEADER2">
<description>&lt;b&gt;Pin header&lt;/b&gt;, two ways, 2.54 mm pitch</description>
<wire x1="-2.6" y1="-1.35" x2="2.6" y2="-1.35" width="0.1524" layer="21"/>
<wire x1="2.6" y1="-1.35" x2="2.6" y2="1.35" width="0.1524" layer="21"/>
<wire x1="2.6" y1="1.35" x2="-2.6" y2="1.35" width="0.1524" layer="21"/>
<wire x1="-2.6" y1="1.35" x2="-2.6" y2="-1.35" width="0.1524" layer="21"/>
<pad name="1" x="-1.27" y="0" drill="1" diameter="1.8" shape="square"/>
<pad name="2" x="1.27" y="0" drill="1" diameter="1.8"/>
<text x="0" y="2.4" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-2.4" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
</package>
<package name="LDR5">
<description>&lt;b&gt;Photoresistor&lt;/b&gt;, 5 mm</description>
<wire x1="-1.8" y1="2.1" x2="1.8" y2="2.1" width="0.1524" layer="21"/>
<wire x1="-1.8" y1="-2.1" x2="1.8" y2="-2.1" width="0.1524" layer="21"/>
<wire x1="-1.8" y1="2.1" x2="-1.8" y2="-2.1" width="0.1524" layer="21" curve="100"/>
<wire x1="1.8" y1="-2.1" x2="1.8" y2="2.1" width="0.1524" layer="21" curve="100"/>
<pad name="1" x="-1.5875" y="0" drill="0.7" diameter="1.4"/>
<pad name="2" x="1.5875" y="0" drill="0.7" diameter="1.4"/>
<text x="0" y="3.1" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-3.1" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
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
<package name="SOT23">
<description>&lt;b&gt;SOT-23&lt;/b&gt;, three leads</description>
<wire x1="-1.45" y1="-0.65" x2="1.45" y2="-0.65" width="0.1" layer="51"/>
<wire x1="1.45" y1="-0.65" x2="1.45" y2="0.65" width="0.1" layer="51"/>
<wire x1="1.45" y1="0.65" x2="-1.45" y2="0.65" width="0.1" layer="51"/>
<wire x1="-1.45" y1="0.65" x2="-1.45" y2="-0.65" width="0.1" layer="51"/>
<wire x1="-1.55" y1="-0.1" x2="-1.55" y2="0.75" width="0.1524" layer="21"/>
<wire x1="-1.55" y1="0.75" x2="-0.8" y2="0.75" width="0.1524" layer="21"/>
<wire x1="1.55" y1="-0.1" x2="1.55" y2="0.75" width="0.1524" layer="21"/>
<wire x1="1.55" y1="0.75" x2="0.8" y2="0.75" width="0.1524" layer="21"/>
<smd name="1" x="-0.9525" y="-0.9525" dx="0.8" dy="1" layer="1" roundness="25"/>
<smd name="2" x="0.9525" y="-0.9525" dx="0.8" dy="1" layer="1" roundness="25"/>
<smd name="3" x="0" y="0.9525" dx="0.8" dy="1" layer="1" roundness="25"/>
<text x="0" y="2.5" size="1.016" layer="25" font="vector" ratio="15" align="center">&gt;NAME</text>
<text x="0" y="-2.5" size="1.016" layer="27" font="vector" ratio="10" align="center">&gt;VALUE</text>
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
<symbol name="LDR">
<wire x1="-2.54" y1="-0.889" x2="2.54" y2="-0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="-0.889" x2="2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="2.54" y1="0.889" x2="-2.54" y2="0.889" width="0.254" layer="94"/>
<wire x1="-2.54" y1="0.889" x2="-2.54" y2="-0.889" width="0.254" layer="94"/>
<wire x1="-2.286" y1="-3.302" x2="-0.762" y2="-1.524" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="-0.762" y="-1.524"/>
<vertex x="-1.45075" y="-1.93725"/>
<vertex x="-1.06505" y="-2.26785"/>
</polygon>
<wire x1="-0.508" y1="-3.302" x2="1.016" y2="-1.524" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="1.016" y="-1.524"/>
<vertex x="0.32725" y="-1.93725"/>
<vertex x="0.71295" y="-2.26785"/>
</polygon>
<text x="0" y="3.048" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-5.08" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="1" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="2" x="5.08" y="0" visible="off" length="short" direction="pas" rot="R180"/>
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
<symbol name="NPN">
<wire x1="-2.54" y1="0" x2="0" y2="0" width="0.1524" layer="94"/>
<rectangle x1="-0.25" y1="-2.2" x2="0.35" y2="2.2" layer="94"/>
<wire x1="0.254" y1="0.762" x2="2.54" y2="2.54" width="0.1524" layer="94"/>
<wire x1="0.254" y1="-0.762" x2="2.54" y2="-2.54" width="0.1524" layer="94"/>
<polygon width="0.1524" layer="94">
<vertex x="2.54" y="-2.54"/>
<vertex x="2.09445" y="-1.87168"/>
<vertex x="1.78257" y="-2.27267"/>
</polygon>
<text x="8.89" y="1.27" size="1.778" layer="95" align="center">&gt;NAME</text>
<text x="8.89" y="-1.27" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="B" x="-5.08" y="0" visible="off" length="short" direction="pas"/>
<pin name="C" x="2.54" y="5.08" visible="off" length="short" direction="pas" rot="R270"/>
<pin name="E" x="2.54" y="-5.08" visible="off" length="short" direction="pas" rot="R90"/>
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
<symbol name="VCC">
<wire x1="-1.016" y1="1.27" x2="0" y2="2.54" width="0.254" layer="94"/>
<wire x1="0" y1="2.54" x2="1.016" y2="1.27" width="0.254" layer="94"/>
<text x="0" y="4.318" size="1.778" layer="96" align="center">&gt;VALUE</text>
<pin name="VCC" x="0" y="0" visible="off" length="short" direction="sup" rot="R90"/>
</symbol>
</symbols>
<devicesets>
<deviceset name="BC847" prefix="Q">
<description>&lt;b&gt;NPN transistor&lt;/b&gt;, 45 V, 100 mA</description>
<gates>
<gate name="G$1" symbol="NPN" x="0" y="0"/>
</gates>
<devices>
<device name="C" package="SOT23">
<connects>
<connect gate="G$1" pin="B" pad="1"/>
<connect gate="G$1" pin="C" pad="3"/>
<connect gate="G$1" pin="E" pad="2"/>
</connects>
<technologies>
<technology name="">
<attribute name="MANUFACTURER" value="Nexperia" constant="no"/>
<attribute name="MPN" value="BC847C,215" constant="no"/>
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
<deviceset name="HEADER" prefix="J" uservalue="yes">
<description>&lt;b&gt;Pin header&lt;/b&gt;, two ways</description>
<gates>
<gate name="G$1" symbol="CONN2" x="0" y="0"/>
</gates>
<devices>
<device name="" package="HEADER2">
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
<deviceset name="PHOTORESISTOR" prefix="R" uservalue="yes">
<description>&lt;b&gt;Light-dependent resistor&lt;/b&gt;</description>
<gates>
<gate name="G$1" symbol="LDR" x="0" y="0"/>
</gates>
<devices>
<device name="" package="LDR5">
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
<attribute name="REVISION" value="A"/>
<attribute name="TITLE" value="Night light"/>
</attributes>
<variantdefs>
<variantdef name="SINGLE"/>
</variantdefs>
<classes>
<class number="0" name="default" width="0" drill="0"/>
<class number="1" name="power" width="0.4064" drill="0.4">
<clearance class="1" value="0.254"/>
</class>
</classes>
<parts>
<part name="C1" library="nightlight" deviceset="CAPACITOR" device="-0805" value="1u">
<attribute name="MANUFACTURER" value="KEMET"/>
<attribute name="MPN" value="C0805C105K4RACTU"/>
</part>
<part name="D1" library="nightlight" deviceset="LED" device="-5MM" value="YELLOW">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113YD"/>
</part>
<part name="D2" library="nightlight" deviceset="LED" device="-5MM" value="YELLOW">
<attribute name="MANUFACTURER" value="Kingbright"/>
<attribute name="MPN" value="WP7113YD"/>
<variant name="SINGLE" populate="no"/>
</part>
<part name="FRAME1" library="nightlight" deviceset="FRAME" device=""/>
<part name="GND1" library="nightlight" deviceset="GND" device=""/>
<part name="J1" library="nightlight" deviceset="HEADER" device="" value="5V"/>
<part name="P+1" library="nightlight" deviceset="VCC" device=""/>
<part name="Q1" library="nightlight" deviceset="BC847" device="C"/>
<part name="R1" library="nightlight" deviceset="RESISTOR" device="-0805" value="47k">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-0747KL"/>
<variant name="SINGLE" value="68k"/>
</part>
<part name="R2" library="nightlight" deviceset="PHOTORESISTOR" device="" value="GL5528"/>
<part name="R3" library="nightlight" deviceset="RESISTOR" device="-0805" value="330R">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-07330RL"/>
</part>
<part name="R10" library="nightlight" deviceset="RESISTOR" device="-0805" value="330R">
<attribute name="MANUFACTURER" value="Yageo"/>
<attribute name="MPN" value="RC0805FR-07330RL"/>
<variant name="SINGLE" populate="no"/>
</part>
</parts>
<sheets>
<sheet>
<description>Sensor and lamps</description>
<plain>
</plain>
<instances>
<instance part="FRAME1" gate="G$1" x="0" y="0"/>
<instance part="J1" gate="G$1" x="30.48" y="81.28"/>
<instance part="C1" gate="G$1" x="55.88" y="81.28" smashed="yes" rot="R270">
<attribute name="NAME" x="59.182" y="82.55" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="59.182" y="80.01" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="R1" gate="G$1" x="83.82" y="91.44" smashed="yes" rot="R270">
<attribute name="NAME" x="87.122" y="92.71" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="87.122" y="90.17" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="R2" gate="G$1" x="83.82" y="55.88" smashed="yes" rot="R270">
<attribute name="NAME" x="87.122" y="57.15" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="87.122" y="54.61" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="Q1" gate="G$1" x="116.84" y="66.04"/>
<instance part="R3" gate="G$1" x="119.38" y="99.06" smashed="yes" rot="R270">
<attribute name="NAME" x="122.682" y="100.33" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="122.682" y="97.79" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="R10" gate="G$1" x="144.78" y="99.06" smashed="yes" rot="R270">
<attribute name="NAME" x="148.082" y="100.33" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="148.082" y="97.79" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="D1" gate="G$1" x="119.38" y="83.82" smashed="yes" rot="R270">
<attribute name="NAME" x="122.682" y="85.09" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="122.682" y="82.55" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="D2" gate="G$1" x="144.78" y="83.82" smashed="yes" rot="R270">
<attribute name="NAME" x="148.082" y="85.09" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="148.082" y="82.55" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="P+1" gate="G$1" x="144.78" y="114.3"/>
<instance part="GND1" gate="G$1" x="119.38" y="38.1"/>
</instances>
<busses>
</busses>
<nets>
<net name="VCC" class="1">
<segment>
<pinref part="J1" gate="G$1" pin="1"/>
<pinref part="P+1" gate="G$1" pin="VCC"/>
<pinref part="C1" gate="G$1" pin="1"/>
<pinref part="R1" gate="G$1" pin="1"/>
<pinref part="R3" gate="G$1" pin="1"/>
<pinref part="R10" gate="G$1" pin="1"/>
<wire x1="38.1" y1="83.82" x2="43.18" y2="83.82" width="0.1524" layer="91"/>
<wire x1="43.18" y1="83.82" x2="43.18" y2="109.22" width="0.1524" layer="91"/>
<wire x1="43.18" y1="109.22" x2="55.88" y2="109.22" width="0.1524" layer="91"/>
<wire x1="55.88" y1="109.22" x2="83.82" y2="109.22" width="0.1524" layer="91"/>
<wire x1="83.82" y1="109.22" x2="119.38" y2="109.22" width="0.1524" layer="91"/>
<wire x1="119.38" y1="109.22" x2="144.78" y2="109.22" width="0.1524" layer="91"/>
<wire x1="144.78" y1="109.22" x2="144.78" y2="114.3" width="0.1524" layer="91"/>
<wire x1="55.88" y1="109.22" x2="55.88" y2="86.36" width="0.1524" layer="91"/>
<wire x1="83.82" y1="109.22" x2="83.82" y2="96.52" width="0.1524" layer="91"/>
<wire x1="119.38" y1="109.22" x2="119.38" y2="104.14" width="0.1524" layer="91"/>
<wire x1="144.78" y1="109.22" x2="144.78" y2="104.14" width="0.1524" layer="91"/>
<junction x="55.88" y="109.22"/>
<junction x="83.82" y="109.22"/>
<junction x="119.38" y="109.22"/>
<junction x="144.78" y="109.22"/>
</segment>
</net>
<net name="GND" class="1">
<segment>
<pinref part="J1" gate="G$1" pin="2"/>
<pinref part="GND1" gate="G$1" pin="GND"/>
<pinref part="C1" gate="G$1" pin="2"/>
<pinref part="R2" gate="G$1" pin="2"/>
<pinref part="Q1" gate="G$1" pin="E"/>
<wire x1="38.1" y1="78.74" x2="43.18" y2="78.74" width="0.1524" layer="91"/>
<wire x1="43.18" y1="78.74" x2="43.18" y2="43.18" width="0.1524" layer="91"/>
<wire x1="43.18" y1="43.18" x2="55.88" y2="43.18" width="0.1524" layer="91"/>
<wire x1="55.88" y1="43.18" x2="83.82" y2="43.18" width="0.1524" layer="91"/>
<wire x1="83.82" y1="43.18" x2="119.38" y2="43.18" width="0.1524" layer="91"/>
<wire x1="119.38" y1="43.18" x2="119.38" y2="38.1" width="0.1524" layer="91"/>
<wire x1="55.88" y1="43.18" x2="55.88" y2="76.2" width="0.1524" layer="91"/>
<wire x1="83.82" y1="43.18" x2="83.82" y2="50.8" width="0.1524" layer="91"/>
<wire x1="119.38" y1="43.18" x2="119.38" y2="60.96" width="0.1524" layer="91"/>
<junction x="55.88" y="43.18"/>
<junction x="83.82" y="43.18"/>
<junction x="119.38" y="43.18"/>
</segment>
</net>
<net name="SENSE" class="0">
<segment>
<pinref part="R1" gate="G$1" pin="2"/>
<pinref part="Q1" gate="G$1" pin="B"/>
<pinref part="R2" gate="G$1" pin="1"/>
<wire x1="83.82" y1="86.36" x2="83.82" y2="66.04" width="0.1524" layer="91"/>
<wire x1="83.82" y1="66.04" x2="111.76" y2="66.04" width="0.1524" layer="91"/>
<wire x1="83.82" y1="66.04" x2="83.82" y2="60.96" width="0.1524" layer="91"/>
<junction x="83.82" y="66.04"/>
<label x="93.98" y="66.04" size="1.524" layer="95"/>
</segment>
</net>
<net name="N$1" class="0">
<segment>
<pinref part="R3" gate="G$1" pin="2"/>
<pinref part="D1" gate="G$1" pin="A"/>
<wire x1="119.38" y1="93.98" x2="119.38" y2="88.9" width="0.1524" layer="91"/>
</segment>
</net>
<net name="N$2" class="0">
<segment>
<pinref part="R10" gate="G$1" pin="2"/>
<pinref part="D2" gate="G$1" pin="A"/>
<wire x1="144.78" y1="93.98" x2="144.78" y2="88.9" width="0.1524" layer="91"/>
</segment>
</net>
<net name="LAMP" class="0">
<segment>
<pinref part="D2" gate="G$1" pin="K"/>
<pinref part="Q1" gate="G$1" pin="C"/>
<pinref part="D1" gate="G$1" pin="K"/>
<wire x1="144.78" y1="78.74" x2="144.78" y2="73.66" width="0.1524" layer="91"/>
<wire x1="144.78" y1="73.66" x2="119.38" y2="73.66" width="0.1524" layer="91"/>
<wire x1="119.38" y1="73.66" x2="119.38" y2="71.12" width="0.1524" layer="91"/>
<wire x1="119.38" y1="78.74" x2="119.38" y2="73.66" width="0.1524" layer="91"/>
<junction x="119.38" y="73.66"/>
<label x="129.54" y="73.66" size="1.524" layer="95"/>
</segment>
</net>
</nets>
</sheet>
</sheets>
</schematic>
</drawing>
</eagle>
