<configuration>
  <!-- Standard output belongs to the commands. A blocked log must never block monitoring, so it may drop lines. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{"yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", UTC} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <appender name="queue" class="ch.qos.logback.classic.AsyncAppender">
    <neverBlock>true</neverBlock>
    <appender-ref ref="stderr"/>
  </appender>
  <logger name="hmsice" level="${HMS_ICE_LOG:-INFO}"/>
  <logger name="org.apache.activemq" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="queue"/>
  </root>
</configuration>
