<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="io.maha.runtime.transport.sbe"
                   id="1" version="0" byteOrder="littleEndian" description="Frames between LPs">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="bytes">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
  </types>

  <sbe:message name="Chunk" id="1" description="Part of a batch. The one that completes it is the barrier">
    <field name="run" id="1" type="int64"/>
    <field name="sequence" id="2" type="int64" description="Counts chunks from one LP to another"/>
    <field name="attempt" id="3" type="int32"/>
    <field name="source" id="4" type="int32" description="The sending LP"/>
    <field name="batchLength" id="5" type="int32"/>
    <data name="body" id="6" type="bytes"/>
  </sbe:message>

  <sbe:message name="Abort" id="2" description="Why a PEU is giving up">
    <field name="run" id="1" type="int64"/>
    <field name="attempt" id="2" type="int32"/>
    <data name="kind" id="3" type="text" description="The name of a RunFailure.Kind"/>
    <data name="cause" id="4" type="text"/>
  </sbe:message>
</sbe:messageSchema>
