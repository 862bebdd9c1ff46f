<description>&lt;b&gt;Kit&lt;/b&gt;
of parts</description>
<packages>
<package name="DIP">
<pad name="10" x="2" y="0" drill="0.8" shape="long" rot="R30"/>
<pad name="2" x="0" y="0" drill="1" diameter="2" shape="square" first="yes"/>
<pad name="9" x="0" y="4" drill="3" stop="no" thermals="no"/>
<wire x1="1" y1="0" x2="0" y2="1" width="0.2" layer="21" curve="90" cap="flat"/>
<wire x1="0" y1="0" x2="0" y2="-2" width="0.5" layer="1"/>
<wire x1="0" y1="-2" x2="1" y2="-2" width="0.5" layer="1"/>
<polygon width="0.1" layer="1"><vertex x="-1" y="3"/><vertex x="1" y="3"/><vertex x="0" y="6"/></polygon>
<polygon width="0.1" layer="21"><vertex x="0" y="0"/><vertex x="2" y="0"/><vertex x="2" y="2"/><vertex x="0" y="0"/></polygon>
<polygon width="0.1" layer="1" pour="cutout"><vertex x="7" y="0"/><vertex x="8" y="0"/><vertex x="8" y="1"/></polygon>
<circle x="3" y="1" radius="0.5" width="0.1" layer="21"/>
<rectangle x1="2" y1="1" x2="0" y2="0" layer="51" rot="R30"/>
<hole x="5" y="0" drill="2"/>
<frame x1="0" y1="0" x2="9" y2="9" columns="1" rows="1" layer="51"/>
<dimension x1="0" y1="0" x2="2" y2="0" x3="1" y3="-3" textsize="1" layer="47"/>
<text x="0" y="7" size="1" layer="27">&gt;Mpn=</text>
<text x="0" y="8" size="1" layer="27">&gt;UNKNOWN</text>
</package>
<package name="CHIP" urn="urn:adsk.eagle:footprint:1/2" library_version="3" locally_modified="yes">
<description>&lt;b&gt;Chip&lt;/b&gt; resistor
Two pads</description>
<smd name="2" x="1" y="0" dx="1" dy="2" layer="1" roundness="40" cream="no"/>
<smd name="1" x="-1" y="0" dx="2" dy="1" layer="1" rot="R90"/>
<wire x1="-3" y1="3" x2="3" y2="3" width="0.2" layer="21"/>
<wire x1="-3" y1="-3" x2="3" y2="-3" width="0.2" layer="21"/>
<text x="0" y="1" size="0.5" layer="25" align="center">&gt;NAME</text>
<text x="0" y="-1" size="0.5" layer="27" align="center">&gt;Value</text>
</package>
</packages>
<packages3d>
<package3d name="CHIP3D" urn="urn:adsk.eagle:package:5/1" type="box" library_version="3">
<description>A &lt;i&gt;box&lt;/i&gt;</description>
</package3d>
</packages3d>
<symbols>
<symbol name="R" urn="urn:adsk.eagle:symbol:2/1" library_version="3" library_locally_modified="yes">
<description>A &lt;i&gt;resistor&lt;/i&gt;</description>
<pin name="2" x="5" y="0" visible="off" length="short" direction="pas" swaplevel="1" rot="R180"/>
<pin name="1" x="-5" y="0" visible="off" length="short" direction="pas" swaplevel="1"/>
<wire x1="-6" y1="4" x2="6" y2="-4" width="1" layer="94"/>
<text x="0" y="1" size="0.5" layer="95" align="center">&gt;NAME</text>
<text x="0" y="-1" size="0.5" layer="96" align="center">&gt;VALUE</text>
</symbol>
<symbol name="AMP">
<pin name="OUT" x="10" y="0" length="middle" direction="out" function="dot" rot="R180"/>
<pin name="IN" x="-10" y="0" visible="pin" length="middle" direction="in"/>
<wire x1="0" y1="-2" x2="0" y2="2" width="0.2" layer="94" curve="-180"/>
<circle x="1" y="1" radius="1" width="0" layer="94"/>
<rectangle x1="0" y1="0" x2="4" y2="2" layer="94"/>
<polygon width="0.2" layer="94"><vertex x="0" y="0"/><vertex x="1" y="0"/><vertex x="1" y="1"/></polygon>
<frame x1="0" y1="0" x2="20" y2="20" columns="2" rows="3" layer="94"/>
<dimension x1="0" y1="0" x2="3" y2="0" x3="1" y3="-3" textsize="1" layer="94"/>
<text x="0" y="5" size="1" layer="95">&gt;NAME</text>
<text x="0" y="7" size="1" layer="95">&gt;XREF</text>
</symbol>
<symbol name="POWER">
<pin name="VCC@1" x="0" y="0" direction="pwr"/>
</symbol>
</symbols>
<devicesets>
<deviceset name="R" prefix="R" uservalue="yes" urn="urn:adsk.eagle:component:4/1" library_version="3" locally_modified="yes">
<description>Any &lt;b&gt;resistor&lt;/b&gt;</description>
<gates><gate name="G$1" symbol="R" x="0" y="0"/></gates>
<devices>
<device name="" package="CHIP">
<connects><connect gate="G$1" pin="1" pad="1"/><connect gate="G$1" pin="2" pad="2"/></connects>
<package3dinstances><package3dinstance package3d_urn="urn:adsk.eagle:package:5/1"/></package3dinstances>
<technologies><technology name=""><attribute name="TOL" value="5%" constant="no"/></technology></technologies>
</device>
</devices>
</deviceset>
<deviceset name="74*04" prefix="U">
<gates>
<gate name="B" symbol="AMP" x="0" y="-20" swaplevel="2"/>
<gate name="A" symbol="AMP" x="0" y="0" addlevel="must"/>
<gate name="P" symbol="POWER" x="30" y="0" addlevel="request"/>
</gates>
<devices>
<device name="X"><technologies><technology name=""/></technologies></device>
<device name="N" package="DIP">
<connects><connect gate="A" pin="IN" pad="2"/><connect gate="P" pin="VCC@1" pad="9 10" route="any"/></connects>
<technologies>
<technology name="LS"><attribute name="MPN" value="ls-04"/><attribute name="BRAND" value="Acme" constant="no"/></technology>
<technology name="HC"><attribute name="MPN" value="hc-04"/></technology>
</technologies>
</device>
</devices>
</deviceset>
</devicesets>
