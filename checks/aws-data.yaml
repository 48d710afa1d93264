- id: aws-volume-unencrypted
  title: A volume is not encrypted
  severity: medium
  examines: is(aws_ec2_volume)
  fails: is(aws_ec2_volume) and volume_encrypted == false
  unknown: is(aws_ec2_volume) and volume_encrypted == null
  why: Its snapshots are unencrypted too, and can be shared or made public with a single call.
  remedy: Replace it with an encrypted copy, and turn on encryption by default for the region.

- id: aws-file-system-unencrypted
  title: An EFS file system is not encrypted
  severity: medium
  examines: is(aws_efs_file_system)
  fails: is(aws_efs_file_system) and encrypted != true
  why: There is no key with which to withdraw access to its files.
  remedy: Make an encrypted file system and copy the files to it. The setting cannot be changed.

- id: aws-database-without-backups
  title: An RDS database keeps no backups
  severity: medium
  examines: is(aws_rds_instance) and db_cluster_identifier == null and config.SourceDBInstanceIdentifier == null
  fails: >-
    is(aws_rds_instance) and db_cluster_identifier == null and config.SourceDBInstanceIdentifier == null and
    backup_retention_period == 0
  unknown: >-
    is(aws_rds_instance) and db_cluster_identifier == null and config.SourceDBInstanceIdentifier == null and
    backup_retention_period == null
  why: After a wrong statement or an attack there is no earlier state to go back to.
  remedy: Set its backup retention to seven days or more.

- id: aws-trail-bucket-public
  title: A trail writes to a bucket that is open to strangers
  severity: critical
  examines: is(aws_cloud_trail)
  fails: >-
    is(aws_cloud_trail) {bucket: -LOGS_TO-> is(aws_s3_bucket) and anonymous_access == true} bucket != null
  unknown: is(aws_cloud_trail) with(empty, -LOGS_TO-> is(aws_s3_bucket) and anonymous_access != null)
  why: The logs name every principal, resource and address of the account.
  remedy: Turn on the bucket's public access block, and remove the public statements from its policy.

- id: aws-trail-stopped
  title: A trail is not logging
  severity: high
  examines: is(aws_cloud_trail)
  fails: is(aws_cloud_trail) and is_logging == false
  unknown: is(aws_cloud_trail) and is_logging == null
  why: Stopping the trail is among an intruder's first steps, and what follows leaves no lasting record.
  remedy: Start it again, and look in the event history for who stopped it.

- id: aws-container-privileged
  title: An ECS task definition has a privileged container
  severity: medium
  examines: is(aws_ecs_task_definition)
  fails: >-
    is(aws_ecs_task_definition) {container: -HAS_CONTAINER_DEFINITION-> is(aws_ecs_container_definition) and
    privileged == true} container != null
  why: Such a container is root on its host, with access to the other tasks there and to their credentials.
  remedy: Turn privileged off, and add only the Linux capabilities that it needs.
