- id: aws-instance-exposed-admin
  title: An instance that the internet reaches runs as an administrator
  severity: critical
  examines: is(aws_ec2_instance)
  fails: "is(aws_ec2_instance) and exposed_internet == true {role: -RUNS_AS-> is_admin == true} role != null"
  unknown: &role-unknown >-
    is(aws_ec2_instance) and exposed_internet == true and iaminstanceprofile != null
    with(empty, -RUNS_AS-> is_admin != null)
  why: Any flaw in what it serves hands out the role's credentials, and with them the whole account.
  remedy: Give it a role with only the actions that it calls, and close the ports that need not be public.

- id: aws-function-exposed-admin
  title: A function that anyone can call runs as an administrator
  severity: critical
  examines: is(aws_lambda_function)
  fails: "is(aws_lambda_function) and exposed_internet == true {role: -RUNS_AS-> is_admin == true} role != null"
  unknown: is(aws_lambda_function) and exposed_internet == true with(empty, -RUNS_AS-> is_admin != null)
  why: Strangers choose the input of code that holds every permission in the account.
  remedy: Narrow the execution role, and set the function URL's authentication to AWS_IAM.

- id: aws-instance-exposed-reaches-admin
  title: An instance that the internet reaches can assume an administrator's role
  severity: critical
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposed_internet == true
    {role: -RUNS_AS-> is_admin != true -STS_ASSUMEROLE_ALLOW[1:]-> is_admin == true} role != null
  unknown: *role-unknown
  why: Its own role looks harmless, but one or more AssumeRole calls turn it into an administrator.
  remedy: Follow the chain with `sextant path`, and cut it at a trust policy or at the permission to assume.

- id: aws-instance-exposed-reads-secrets
  title: An instance that the internet reaches can read secrets
  severity: medium
  examines: is(aws_ec2_instance)
  fails: >-
    is(aws_ec2_instance) and exposed_internet == true
    {secret: -RUNS_AS-> all -CAN_READ-> is(aws_secretsmanager_secret)} secret != null
  unknown: *role-unknown
  why: Whoever takes over the machine has these secrets too, and can use them from anywhere.
  remedy: Let its role read only the secrets that it needs, or move the work that needs them to a private machine.

- id: aws-role-admin-trusts-outside
  title: An administrator's role trusts an outside account
  severity: critical
  examines: is(aws_iam_role)
  fails: >-
    is(aws_iam_role) and is_admin == true {trusts: -TRUSTS_AWS_PRINCIPAL-> is(aws_root_principal) and foreign == true}
    trusts != null
  why: Whoever controls that account, today or after a breach, controls this one.
  remedy: Remove the account from the trust policy, or give the role only what that party needs.

- id: aws-role-outside-without-external-id
  title: A role trusts an outside account without an external id
  severity: high
  examines: is(aws_iam_role)
  fails: >-
    is(aws_iam_role) with(any, -POLICY_STATEMENT-> is(aws_resource_policy_statement) and effect == Allow
    and condition !~ "sts:ExternalId|aws:PrincipalOrgID"
    with(any, -NAMES_PRINCIPAL-> is(aws_root_principal) and foreign == true))
  why: Another customer of that vendor can enter the role's ARN as their own, and have the vendor act in your account.
  remedy: Add a condition on sts:ExternalId with the value that the vendor gives you.

- id: aws-role-anyone-can-assume
  title: Anyone can assume a role
  severity: critical
  examines: is(aws_iam_role)
  fails: is(aws_iam_role) and anonymous_access == true
  why: An AWS account costs nothing to open, and the role's ARN is all that a stranger needs besides.
  remedy: Name the trusted principals in the trust policy, or confine it with aws:PrincipalOrgID.

- id: aws-bucket-outside-can-write
  title: An outside account can write to a bucket
  severity: high
  examines: is(aws_s3_bucket)
  fails: "is(aws_s3_bucket) {writer: <-CAN_WRITE- is(aws_root_principal) and foreign == true} writer != null"
  why: It can replace or plant objects that your systems trust, at your expense.
  remedy: Remove the account from the bucket policy, or record an exception that says who it is.

- id: aws-key-outside-can-use
  title: An outside account can use a KMS key
  severity: high
  examines: is(aws_kms_key)
  fails: "is(aws_kms_key) {user: <-IAM_ACCESS- is(aws_root_principal) and foreign == true} user != null"
  why: Encryption with this key does not keep data from that account, should it get a copy.
  remedy: Remove the account from the key policy and its grants, or give what you share a key of its own.

- id: aws-user-admin-with-key
  title: An administrator has an active access key
  severity: high
  examines: is(aws_iam_user)
  fails: >-
    is(aws_iam_user) and is_admin == true {key: -AWS_ACCESS_KEY-> is(aws_iam_access_key) and status == Active} key != null
  unknown: is(aws_iam_user) and is_admin == true and userid == null
  why: The key never expires and needs no second factor, so one leaked file gives away the account.
  remedy: Sign in through Identity Center or assume a role, then delete the key.

- id: aws-user-without-mfa
  title: A user signs in with a password alone
  severity: high
  examines: is(aws_iam_user)
  fails: is(aws_iam_user) and password_enabled == true and mfa_active == false
  unknown: is(aws_iam_user) and (password_enabled == null or mfa_active == null)
  why: A guessed, reused or phished password is enough to get into the console.
  remedy: Register a passkey or an authenticator for the user, or remove the console password.

- id: aws-root-access-key
  title: The root user has an active access key
  severity: critical
  examines: is(aws_root_user)
  fails: is(aws_root_user) and (access_key_1_active == true or access_key_2_active == true)
  unknown: is(aws_root_user) and (access_key_1_active == null or access_key_2_active == null)
  why: No IAM policy of the account can limit what is done with it.
  remedy: Move whatever uses the key to a role, and delete the key.

- id: aws-root-without-mfa
  title: The root user signs in with a password alone
  severity: critical
  examines: is(aws_root_user)
  fails: is(aws_root_user) and mfa_active == false and password_enabled != false
  unknown: is(aws_root_user) and mfa_active == null
  why: Whoever has its password, or the mailbox that resets it, owns the account.
  remedy: Register a passkey or hardware token for it, or remove its credentials through AWS Organizations.

- id: aws-access-key-old
  title: An active access key is over 90 days old
  severity: medium
  examines: is(aws_iam_access_key)
  fails: is(aws_iam_access_key) and status == Active and age > 90d
  unknown: is(aws_iam_access_key) and ctime == null
  why: The longer a key lives, the more laptops, logs and repositories have a copy that still works.
  remedy: Issue a new key and delete this one, or replace the user with a role.
