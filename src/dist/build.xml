<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by mvn -Pdist package, once target/ra-workbench.jar is built. Everything goes to target/dist. -->
<project default="dist" xmlns:if="ant:if">
  <property name="jar" location="target/ra-workbench.jar"/>
  <property name="dist" location="target/dist"/>
  <property name="work" location="target/dist-work"/>
  <condition property="icon" value="ico"><os family="windows"/></condition>
  <condition property="icon" value="icns"><os family="mac"/></condition>
  <property name="icon" value="png"/>
  <!-- Huge pages are for Linux alone. -->
  <property name="options" value="-XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -XX:+UseParallelGC -XX:MaxRAMPercentage=50 -XX:-UsePerfData"/>
  <condition property="linux"><os name="Linux"/></condition>

  <!-- Only javafx-graphics differs between platforms. -->
  <macrodef name="jar-for">
    <attribute name="platform"/>
    <sequential>
      <zip destfile="${dist}/ra-workbench-@{platform}.jar" duplicate="preserve">
        <zipfileset src="${jar}" includes="META-INF/MANIFEST.MF"/>
        <zipfileset src="target/natives/javafx-graphics-@{platform}.jar" excludes="module-info.class,META-INF/**"/>
        <zipfileset src="${jar}" excludes="*.so,*.dll,*.dylib"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="dist">
    <delete dir="${dist}"/>
    <delete dir="${work}"/>
    <mkdir dir="${dist}"/>
    <jar-for platform="linux"/>
    <jar-for platform="win"/>
    <jar-for platform="mac"/>
    <jar-for platform="mac-aarch64"/>

    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.desktop,java.logging,java.management,java.naming,java.scripting,java.sql,jdk.charsets,jdk.unsupported,jdk.unsupported.desktop"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <!-- The runtime's class archive shortens every start. A trial run lists what to put in it. -->
    <exec executable="${work}/runtime/bin/java" failonerror="true" output="${work}/trial.txt">
      <arg value="-XX:DumpLoadedClassList=${work}/classes.txt"/>
      <arg value="-jar"/>
      <arg file="${jar}"/>
      <arg line="raaim assess sample-data/made-up-portfolio"/>
    </exec>
    <exec executable="${work}/runtime/bin/java" failonerror="true" output="${work}/archive.txt">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${work}/classes.txt"/>
    </exec>

    <copy file="${jar}" todir="${work}/app"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --main-jar ra-workbench.jar --app-version 1.0"/>
      <arg line="--name 'RA Workbench' --add-launcher ra-workbench=src/dist/console.properties --icon assets/icon.${icon}"/>
      <arg line="--java-options '${options}'"/>
      <arg value="--input"/>
      <arg file="${work}/app"/>
      <arg value="--runtime-image"/>
      <arg file="${work}/runtime"/>
      <arg value="--dest"/>
      <arg file="${dist}"/>
    </exec>
    <sequential if:set="linux">
      <copy file="src/dist/ra-workbench" todir="${dist}/RA Workbench/bin" overwrite="true">
        <filterset><filter token="OPTIONS" value="${options}"/></filterset>
      </copy>
      <symlink link="${dist}/RA Workbench/bin/RA Workbench" resource="ra-workbench" overwrite="true"/>
      <copy file="${work}/classes.txt" todir="${dist}/RA Workbench/lib/app"/>
      <chmod file="${dist}/RA Workbench/bin/ra-workbench" perm="755"/>
      <!-- Java 17 cannot archive the classes of a jar whose path has a space. A rename keeps the files' modes. -->
      <exec executable="mv" dir="${dist}" failonerror="true"><arg line="'RA Workbench' ra-workbench"/></exec>
    </sequential>
  </target>
</project>
