<schematic xreflabel="%F%N>%S%R%C" xrefpart="/%S.%C%R">
<description>The &lt;u&gt;circuit&lt;/u&gt;</description>
<libraries><library name="kit" urn="urn:adsk.eagle:library:7">KIT</library></libraries>
<attributes><attribute name="REV" value="B"/></attributes>
<variantdefs><variantdef name="lite"/></variantdefs>
<classes><class number="0" name="default"/><class number="1" name="power" width="0.6"/></classes>
<modules>
<module name="LOAD" prefix="M" dx="20" dy="10">
<description>A &lt;b&gt;load&lt;/b&gt;</description>
<ports><port name="HOT" side="left" coord="2" direction="in"/><port name="D[0..1]" side="top" coord="-3"/></ports>
<variantdefs><variantdef name="big"/></variantdefs>
<parts><part name="R1" library="kit" library_urn="urn:adsk.eagle:library:7" deviceset="R" device="" value="1"><variant name="big" value="100"/></part></parts>
<sheets><sheet>
<plain><text x="0" y="0" size="1" layer="97">&gt;MODULE</text><text x="0" y="0" size="1" layer="97">&gt;SHEET_TOTAL</text></plain>
<instances><instance part="R1" gate="G$1" x="0" y="0"/></instances>
<nets>
<net name="HOT"><segment><pinref part="R1" gate="G$1" pin="1"/></segment></net>
<net name="D1"><segment><pinref part="R1" gate="G$1" pin="2"/></segment></net>
</nets>
</sheet></sheets>
</module>
</modules>
<parts>
<part name="U1" library="kit" library_urn="urn:adsk.eagle:library:7" deviceset="74*04" device="N" technology="LS">
<attribute name="BRAND" value="Other"/>
<variant name="lite" technology="HC"/>
</part>
<part name="R10" library="kit" library_urn="urn:adsk.eagle:library:7" deviceset="R" device="" value="10k">
<attribute name="TOL" value="1%"/>
<variant name="lite" populate="no" value="22k"/>
</part>
<part name="R2" library="kit" library_urn="urn:adsk.eagle:library:7" deviceset="R" device="" package3d_urn="urn:adsk.eagle:package:5/1"/>
</parts>
<sheets>
<sheet>
<description>The &lt;i&gt;input&lt;/i&gt;</description>
<plain>
<frame x1="0" y1="0" x2="200" y2="100" columns="4" rows="2" layer="94"/>
<wire x1="10" y1="10" x2="20" y2="10" width="0.2" layer="97" curve="180"/>
<circle x="5" y="5" radius="1" width="0.2" layer="97"/>
<rectangle x1="1" y1="1" x2="2" y2="3" layer="97"/>
<polygon width="0.2" layer="97"><vertex x="1" y="1"/><vertex x="2" y="1"/><vertex x="2" y="2"/></polygon>
<dimension x1="20" y1="20" x2="24" y2="20" x3="22" y3="25" textsize="1" layer="97"/>
<text x="30" y="5" size="1" layer="97">&gt;SHEET</text>
<text x="30" y="8" size="1" layer="97">&gt;SHEET_HEADLINE</text>
<text x="30" y="40" size="1" layer="97">&gt;CONTACT_XREF</text>
</plain>
<moduleinsts>
<moduleinst name="M2" module="LOAD" x="160" y="25" offset="100" smashed="yes" rot="MR90"><attribute name="NAME" x="161" y="26" size="1" layer="95"/></moduleinst>
<moduleinst name="M1" module="LOAD" modulevariant="big" x="120" y="70"/>
</moduleinsts>
<instances>
<instance part="U1" gate="A" x="60" y="70"/>
<instance part="R10" gate="G$1" x="20" y="60" smashed="yes" rot="MR90">
<attribute name="VALUE" x="22" y="60" size="1" layer="96"/>
<attribute name="TOL" x="22" y="58" size="1" layer="96" display="name"/>
</instance>
</instances>
<busses>
<bus name="DATA:Q[0..1]"><segment>
<portref moduleinst="M1" port="D[0..1]"/>
<wire x1="117" y1="80.08" x2="117" y2="90" width="0.762" layer="92"/>
</segment></bus>
</busses>
<nets>
<net name="IN"><segment>
<pinref part="R10" gate="G$1" pin="2"/>
<pinref part="U1" gate="A" pin="IN"/>
<portref moduleinst="M1" port="HOT"/>
<wire x1="20" y1="65" x2="50" y2="70" width="0.1524" layer="91"/>
<junction x="50" y="70"/>
<label x="30" y="70" size="1" layer="95" xref="yes"/>
</segment></net>
<net name="Q1" class="1"><segment>
<wire x1="40" y1="90" x2="117" y2="45" width="0.1524" layer="91"/>
</segment></net>
</nets>
</sheet>
<sheet>
<plain><frame x1="0" y1="0" x2="200" y2="100" columns="4" rows="2" layer="94"/></plain>
<instances><instance part="U1" gate="B" x="110" y="20"/><instance part="R2" gate="G$1" x="300" y="20"/></instances>
<nets>
<net name="IN"><segment>
<pinref part="U1" gate="B" pin="IN"/>
<label x="160" y="20" size="1" layer="95" rot="SMR180"/>
</segment></net>
</nets>
</sheet>
</sheets>
<errors><approved hash="104,2,25.4,10,R2,VDD,+3V3,d,e,f,LOAD"/><approved hash="202,1,0,0,U1,IN,,,,"/></errors>
</schematic>
