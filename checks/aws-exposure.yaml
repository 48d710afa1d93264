- id: aws-instance-remote-login-open
  title: The internet reaches SSH or RDP on an instance
  severity: high
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposure[*].{protocol == tcp and ((from_port <= 22 and to_port >= 22) or (from_port <=
    3389 and to_port >= 3389))}
  why: Scanners try passwords and known flaws on these ports within minutes of their opening.
  remedy: Use Session Manager or a VPN, and take the rule for the whole internet out of the security group.

- id: aws-instance-database-port-open
  title: The internet reaches a database port on an instance
  severity: high
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposure[*].{protocol == tcp and ((from_port <= 1433 and to_port >= 1433) or (from_port
    <= 3306 and to_port >= 3306) or (from_port <= 5432 and to_port >= 5432) or (from_port <= 6379 and to_port >=
    6379) or (from_port <= 9200 and to_port >= 9200) or (from_port <= 27017 and to_port >= 27017))}
  why: >-
    SQL Server, MySQL, PostgreSQL, Redis, Elasticsearch and MongoDB are often set up on the assumption of a private
    network.
  remedy: Admit the port only from the security groups of the database's clients.

- id: aws-instance-exposed-imdsv1
  title: An instance that the internet reaches gives its role to any forged request
  severity: high
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposed_internet == true and metadatahttptokens == optional and metadatahttpendpoint !=
    disabled {role: -RUNS_AS-> all} role != null
  unknown: >-
    is(aws_ec2_instance) and exposed_internet == true and iaminstanceprofile != null and metadatahttptokens == null
  why: >-
    Without session tokens, a server that can be made to fetch a URL will fetch its own credentials for the
    attacker.
  remedy: Set HttpTokens to required in the instance's metadata options.

- id: aws-instance-exposed-unencrypted-volume
  title: An instance that the internet reaches has an unencrypted volume
  severity: medium
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposed_internet == true {volume: <-ATTACHED_TO- is(aws_ec2_volume) and
    volume_encrypted == false} volume != null
  unknown: >-
    is(aws_ec2_instance) and exposed_internet == true with(empty, <-ATTACHED_TO- is(aws_ec2_volume) and
    volume_encrypted != null)
  why: >-
    These machines are the likeliest to be broken into, and a snapshot of such a volume can be shared without any
    key.
  remedy: Copy a snapshot with encryption on, make a volume of it, and swap that in.

- id: aws-database-exposed-unencrypted
  title: A database is open to the internet and unencrypted
  severity: critical
  examines: is(aws_rds_instance, aws_rds_cluster, aws_redshift_cluster)
  fails: >-
    is(aws_rds_instance, aws_rds_cluster, aws_redshift_cluster) and exposed_internet == true and volume_encrypted !=
    true
  why: Only a password stands before the data, and no key protects its snapshots.
  remedy: Turn public access off now. Then restore an encrypted copy of a snapshot, and move to that.

- id: aws-database-exposed
  title: A database is open to the internet
  severity: high
  examines: is(aws_rds_instance, aws_rds_cluster, aws_redshift_cluster)
  fails: is(aws_rds_instance, aws_rds_cluster, aws_redshift_cluster) and exposed_internet == true
  why: Anyone can try passwords against it, and a leaked one works from anywhere.
  remedy: Turn public access off, or admit only known addresses in its security groups.

- id: aws-bucket-public
  title: A bucket is open to strangers
  severity: high
  examines: is(aws_s3_bucket)
  fails: is(aws_s3_bucket) and anonymous_access == true
  why: Bucket names are guessed in bulk, and whatever is put there later is public too.
  remedy: Turn on the public access block. Serve what is meant to be public through CloudFront.

- id: aws-bucket-public-write
  title: Strangers can change a bucket
  severity: critical
  examines: is(aws_s3_bucket)
  fails: is(aws_s3_bucket) and anonymous_actions[*] =~ ":(Put|Delete)"
  why: They can replace or delete its objects, and store their own at your expense.
  remedy: Remove the statement or grant that allows it, and hand out presigned URLs for uploads.

- id: aws-snapshot-public
  title: A snapshot or image is shared with every AWS account
  severity: critical
  examines: is(aws_ec2_snapshot, aws_ec2_image, aws_rds_snapshot, aws_rds_cluster_snapshot)
  fails: >-
    is(aws_ec2_snapshot, aws_ec2_image, aws_rds_snapshot, aws_rds_cluster_snapshot) and exposed_internet == true
  why: Public snapshots are listed for all, and anyone can restore one and read every file in it.
  remedy: Make it private, and change every password and key that it holds.

- id: aws-messaging-public
  title: A queue or topic is open to strangers
  severity: high
  examines: is(aws_sqs_queue, aws_sns_topic)
  fails: is(aws_sqs_queue, aws_sns_topic) and anonymous_access == true
  why: They can read messages, or send ones that your consumers will take for your own.
  remedy: Name the principals in its policy, or add a condition on aws:SourceArn.

- id: aws-repository-public
  title: A private image repository is open to every AWS account
  severity: high
  examines: is(aws_ecr_repository)
  fails: is(aws_ecr_repository) and anonymous_access == true
  why: Images hold your code and often its configuration, and one that is pushed by a stranger will be run.
  remedy: Name the accounts in the repository policy, or confine it with aws:PrincipalOrgID.

- id: aws-eks-endpoint-open
  title: The internet reaches a Kubernetes API server
  severity: medium
  examines: is(aws_eks_cluster)
  fails: is(aws_eks_cluster) and exposed_internet == true
  why: A stolen token, or a flaw in the server, can be used from anywhere.
  remedy: Use the private endpoint, or list your own addresses in the public access ranges.

- id: aws-load-balancer-exposed-plain-http
  title: A public load balancer forwards plain HTTP
  severity: medium
  examines: is(aws_alb)
  fails: >-
    is(aws_alb) and exposed_internet == true {listener: -ELBV2_LISTENER-> is(aws_alb_listener) and protocol == HTTP
    and action_types[*] == forward} listener != null
  why: Passwords and cookies cross the internet in a form that anyone on the way can read and change.
  remedy: Make the HTTP listener redirect to one that uses HTTPS.

- id: aws-security-group-remote-login
  title: A security group admits SSH or RDP from everywhere
  severity: medium
  examines: is(aws_ec2_security_group)
  fails: >-
    is(aws_ec2_security_group) and config.SecurityGroupIngress[*].{(CidrIp == "0.0.0.0/0" or CidrIpv6 == "::/0") and
    (IpProtocol == "-1" or (IpProtocol in [tcp, "6"] and ((FromPort <= 22 and ToPort >= 22) or (FromPort <= 3389 and
    ToPort >= 3389))))}
  why: It may guard nothing public today, but the next machine that joins it with a public address is open.
  remedy: Replace the source with the addresses or the security group that need to get in.
