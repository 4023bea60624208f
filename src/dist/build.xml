<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by mvn -Pdist package and mvn -Pwindows package, once target/ra-workbench.jar is built. Everything goes to target/dist. -->
<project default="dist" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <!-- Paths are relative, so that they mean the same to a tool under Wine. -->
  <property name="jar" value="target/ra-workbench.jar"/>
  <property name="dist" value="target/dist"/>
  <property name="work" value="target/dist-work"/>
  <!-- jpackage refuses a version that starts with 0 for macOS. -->
  <condition property="version" value="1.0" else="${project.version}">
    <and><os family="mac"/><equals arg1="${dist.target}" arg2="dist"/></and>
  </condition>
  <property name="modules" value="java.desktop,java.logging,java.management,java.naming,java.scripting,java.sql,jdk.charsets,jdk.unsupported,jdk.unsupported.desktop"/>
  <!-- Huge pages are for Linux alone. -->
  <property name="options" value="-XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -XX:+UseParallelGC -XX:MaxRAMPercentage=50 -XX:-UsePerfData"/>
  <condition property="linux"><os name="Linux"/></condition>

  <!-- Only javafx-graphics differs between platforms. -->
  <macrodef name="jar-for">
    <attribute name="platform"/>
    <attribute name="to" default="${dist}/ra-workbench-@{platform}.jar"/>
    <attribute name="without" default=""/>
    <sequential>
      <zip destfile="@{to}" duplicate="preserve">
        <zipfileset src="${jar}" includes="META-INF/MANIFEST.MF"/>
        <zipfileset src="target/natives/javafx-graphics-@{platform}.jar" excludes="module-info.class,META-INF/**,@{without}"/>
        <zipfileset src="${jar}" excludes="*.so,*.dll,*.dylib"/>
      </zip>
    </sequential>
  </macrodef>

  <!-- Runs a program of a JDK or runtime, through Wine if the property wine is set. -->
  <macrodef name="tool">
    <attribute name="path"/>
    <attribute name="args"/>
    <sequential>
      <exec unless:set="wine" executable="@{path}" resolveexecutable="true" failonerror="true" output="${work}/tools.log" append="true" logError="true">
        <arg line="@{args}"/>
      </exec>
      <exec if:set="wine" executable="wine" failonerror="true" output="${work}/tools.log" append="true" logError="true">
        <env key="WINEDEBUG" value="-all"/>
        <env key="WINEDLLOVERRIDES" value="mscoree,mshtml="/>
        <arg value="@{path}.exe"/>
        <arg line="@{args}"/>
      </exec>
    </sequential>
  </macrodef>

  <!-- Makes a trimmed Java in ${work}/runtime. -->
  <macrodef name="runtime">
    <attribute name="jdk"/>
    <sequential>
      <tool path="@{jdk}/bin/jlink" args="--add-modules ${modules} --strip-java-debug-attributes --no-header-files --no-man-pages --output ${work}/runtime"/>
      <!-- The runtime's class archive shortens every start. A trial run lists what to put in it. -->
      <tool path="${basedir}/${work}/runtime/bin/java" args="-XX:DumpLoadedClassList=${work}/classes.txt -jar ${jar} raaim assess sample-data/made-up-portfolio"/>
      <tool path="${basedir}/${work}/runtime/bin/java" args="-Xshare:dump -XX:SharedClassListFile=${work}/classes.txt"/>
    </sequential>
  </macrodef>

  <!-- Puts that runtime, ${work}/app and the licences in one folder with the two launchers. -->
  <macrodef name="application">
    <attribute name="jdk"/>
    <attribute name="icon"/>
    <attribute name="in"/>
    <sequential>
      <copy todir="${work}/app/licenses"><fileset dir="src/dist/licenses"/></copy>
      <copy todir="${work}/app/licenses/libraries" includeemptydirs="false">
        <fileset dir="target/licenses"/>
        <regexpmapper from="^([^/]+)/(.*/)?([^/]+)$$" to="\1/\3" handledirsep="true"/>
      </copy>
      <tool path="@{jdk}/bin/jpackage" args="--type app-image --name 'RA Workbench' --vendor 'RA Workbench' --description 'RA Workbench'
          --app-version ${version} --icon assets/icon.@{icon} --java-options '${options}'
          --input ${work}/app --main-jar ra-workbench.jar --runtime-image ${work}/runtime
          --add-launcher ra-workbench=src/dist/console.properties --dest @{in}"/>
    </sequential>
  </macrodef>

  <target name="clean">
    <delete dir="${work}"/>
    <mkdir dir="${work}/app"/>
  </target>

  <target name="dist" depends="clean">
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <jar-for platform="linux"/>
    <jar-for platform="win"/>
    <jar-for platform="mac"/>
    <jar-for platform="mac-aarch64"/>

    <condition property="icon" value="ico"><os family="windows"/></condition>
    <condition property="icon" value="icns" else="png"><os family="mac"/></condition>
    <copy file="${jar}" todir="${work}/app"/>
    <runtime jdk="${java.home}"/>
    <application jdk="${java.home}" icon="${icon}" in="${dist}"/>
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

  <target name="windows" depends="clean">
    <condition property="wine"><not><os family="windows"/></not></condition>
    <property name="windows.jdk" value="${java.home}"/>
    <fail message="Name the folder of a Windows JDK 17 with -Dwindows.jdk=DIR. There is no ${windows.jdk}/bin/jpackage.exe.">
      <condition><not><available file="${windows.jdk}/bin/jpackage.exe"/></not></condition>
    </fail>
    <runtime jdk="${windows.jdk}"/>

    <!-- From a jar, JavaFX would unpack its libraries into the user's folder, where a company's policy may forbid running them. -->
    <jar-for platform="win" to="${work}/app/ra-workbench.jar" without="*.dll"/>
    <unzip src="target/natives/javafx-graphics-win.jar" dest="${work}/javafx"><patternset includes="*.dll"/></unzip>
    <copy todir="${work}/runtime/bin">
      <fileset dir="${work}/javafx"><present targetdir="${work}/runtime/bin" present="srconly"/></fileset>
    </copy>

    <application jdk="${windows.jdk}" icon="ico" in="${work}/image"/>
    <!-- The manual's commands and its walk-through name these files. -->
    <copy todir="${work}/image/RA Workbench/sample-data"><fileset dir="sample-data"/></copy>
    <delete file="${dist}/ra-workbench-windows.zip"/>
    <zip destfile="${dist}/ra-workbench-windows.zip" basedir="${work}/image"/>
  </target>
</project>
