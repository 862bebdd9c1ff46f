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
<description>&lt;b&gt;Filters&lt;/b&gt;
&lt;p&gt;A schematic with a module that is used twice.</description>
<libraries>
<library name="filters">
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
</symbols>
<devicesets>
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
</devicesets>
</library>
</libraries>
<attributes>
<attribute name="REVISION" value="A"/>
<attribute name="TITLE" value="Filters"/>
</attributes>
<classes>
<class number="0" name="default" width="0" drill="0"/>
</classes>
<modules>
<module name="LOWPASS" prefix="F" dx="20.32" dy="15.24">
<description>A resistor and a capacitor</description>
<ports>
<port name="IN" side="left" coord="0" direction="pas"/>
<port name="OUT" side="right" coord="0" direction="pas"/>
</ports>
<parts>
<part name="C1" library="filters" deviceset="CAPACITOR" device="-0805" value="100n"/>
<part name="FRAME1" library="filters" deviceset="FRAME" device=""/>
<part name="GND1" library="filters" deviceset="GND" device=""/>
<part name="R1" library="filters" deviceset="RESISTOR" device="-0805" value="10k"/>
</parts>
<sheets>
<sheet>
<description>One pole</description>
<plain>
</plain>
<instances>
<instance part="FRAME1" gate="G$1" x="0" y="0"/>
<instance part="R1" gate="G$1" x="91.44" y="81.28"/>
<instance part="C1" gate="G$1" x="109.22" y="71.12" smashed="yes" rot="R270">
<attribute name="NAME" x="112.522" y="72.39" size="1.778" layer="95" align="center-left"/>
<attribute name="VALUE" x="112.522" y="69.85" size="1.778" layer="96" align="center-left"/>
</instance>
<instance part="GND1" gate="G$1" x="109.22" y="60.96"/>
</instances>
<busses>
</busses>
<nets>
<net name="IN" class="0">
<segment>
<pinref part="R1" gate="G$1" pin="1"/>
<wire x1="86.36" y1="81.28" x2="71.12" y2="81.28" width="0.1524" layer="91"/>
<label x="71.12" y="81.28" size="1.524" layer="95"/>
</segment>
</net>
<net name="OUT" class="0">
<segment>
<pinref part="R1" gate="G$1" pin="2"/>
<pinref part="C1" gate="G$1" pin="1"/>
<wire x1="96.52" y1="81.28" x2="109.22" y2="81.28" width="0.1524" layer="91"/>
<wire x1="109.22" y1="81.28" x2="127" y2="81.28" width="0.1524" layer="91"/>
<wire x1="109.22" y1="81.28" x2="109.22" y2="76.2" width="0.1524" layer="91"/>
<junction x="109.22" y="81.28"/>
<label x="119.38" y="81.28" size="1.524" layer="95"/>
</segment>
</net>
<net name="GND" class="0">
<segment>
<pinref part="C1" gate="G$1" pin="2"/>
<pinref part="GND1" gate="G$1" pin="GND"/>
<wire x1="109.22" y1="66.04" x2="109.22" y2="60.96" width="0.1524" layer="91"/>
</segment>
</net>
</nets>
</sheet>
</sheets>
</module>
</modules>
<parts>
<part name="FRAME1" library="filters" deviceset="FRAME" device=""/>
<part name="GND1" library="filters" deviceset="GND" device=""/>
<part name="GND2" library="filters" deviceset="GND" device=""/>
<part name="J1" library="filters" deviceset="HEADER" device="" value="PWM"/>
<part name="J2" library="filters" deviceset="HEADER" device="" value="LEVEL"/>
</parts>
<sheets>
<sheet>
<description>Two poles</description>
<plain>
<text x="55.88" y="60.96" size="1.778" layer="97" align="top-left">Two equal low-pass stages turn pulses into a steady level.</text>
</plain>
<moduleinsts>
<moduleinst name="F1" module="LOWPASS" x="76.2" y="81.28"/>
<moduleinst name="F2" module="LOWPASS" x="127" y="81.28"/>
</moduleinsts>
<instances>
<instance part="FRAME1" gate="G$1" x="0" y="0"/>
<instance part="J1" gate="G$1" x="30.48" y="78.74"/>
<instance part="J2" gate="G$1" x="172.72" y="78.74" rot="MR0"/>
<instance part="GND1" gate="G$1" x="43.18" y="66.04"/>
<instance part="GND2" gate="G$1" x="160.02" y="66.04"/>
</instances>
<busses>
</busses>
<nets>
<net name="GND" class="0">
<segment>
<pinref part="J1" gate="G$1" pin="2"/>
<pinref part="GND1" gate="G$1" pin="GND"/>
<wire x1="38.1" y1="76.2" x2="43.18" y2="76.2" width="0.1524" layer="91"/>
<wire x1="43.18" y1="76.2" x2="43.18" y2="66.04" width="0.1524" layer="91"/>
</segment>
<segment>
<pinref part="J2" gate="G$1" pin="2"/>
<pinref part="GND2" gate="G$1" pin="GND"/>
<wire x1="165.1" y1="76.2" x2="160.02" y2="76.2" width="0.1524" layer="91"/>
<wire x1="160.02" y1="76.2" x2="160.02" y2="66.04" width="0.1524" layer="91"/>
</segment>
</net>
<net name="PWM" class="0">
<segment>
<pinref part="J1" gate="G$1" pin="1"/>
<portref moduleinst="F1" port="IN"/>
<wire x1="38.1" y1="81.28" x2="60.96" y2="81.28" width="0.1524" layer="91"/>
<label x="44.45" y="81.28" size="1.524" layer="95"/>
</segment>
</net>
<net name="MIDDLE" class="0">
<segment>
<portref moduleinst="F1" port="OUT"/>
<portref moduleinst="F2" port="IN"/>
<wire x1="91.44" y1="81.28" x2="111.76" y2="81.28" width="0.1524" layer="91"/>
<label x="97.79" y="81.28" size="1.524" layer="95"/>
</segment>
</net>
<net name="LEVEL" class="0">
<segment>
<portref moduleinst="F2" port="OUT"/>
<pinref part="J2" gate="G$1" pin="1"/>
<wire x1="142.24" y1="81.28" x2="165.1" y2="81.28" width="0.1524" layer="91"/>
<label x="148.59" y="81.28" size="1.524" layer="95"/>
</segment>
</net>
</nets>
</sheet>
</sheets>
</schematic>
</drawing>
</eagle>
