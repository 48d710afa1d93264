aws_iam_role:
  type: AWS::IAM::Role
  labels: [AWSRole, AWSPrincipal]
  is: [role, iam_principal]
  category: iam
  volatile: [service_data.RoleLastUsed]
  answers: [exposure, anonymous, grants, admin]
  fields:
    id: $arn
    name: basename($identifier)
    arn: $arn
    ctime: $service_data.CreateDate
    atime: $service_data.RoleLastUsed.LastUsedDate
    roleid: RoleId
    path: Path
    createdate: &createdate { from: $service_data.CreateDate, type: datetime }
    description: Description
    max_session_duration: { from: MaxSessionDuration, type: integer }
    permissions_boundary: PermissionsBoundary
    # Complete even where a trusted role or user is of an account that is not loaded.
    trusted_principals:
      from: >-
        AssumeRolePolicyDocument
        && ([json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].[Principal, Principal.*])
      type: string[]
  links:
    - &attached { to: aws_iam_policy, by: ManagedPolicyArns, edge: POLICY, default: out, delete: in }
    - &boundary { to: aws_iam_policy, by: PermissionsBoundary, edge: PERMISSIONS_BOUNDARY, delete: in }
    - to: aws_iam_role
      by: >-
        [json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.AWS[]
        | [?capture(@, '^arn:[^:]+:iam::\d+:role/')]
      edge: TRUSTS_AWS_PRINCIPAL
    - to: aws_iam_user
      by: >-
        [json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.AWS[]
        | [?capture(@, '^arn:[^:]+:iam::\d+:user/')]
      edge: TRUSTS_AWS_PRINCIPAL
    - to: aws_iam_saml_provider
      by: >-
        [json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.Federated[]
        | [?contains(@, ':saml-provider/')]
      default: in
    - to: aws_iam_oidc_provider
      by: >-
        [json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.Federated[]
        | [?contains(@, ':oidc-provider/')]
      default: in
  embeds:
    - &inline
      kind: aws_iam_inline_policy
      each: Policies
      identifier: join('/', [$arn || $identifier, 'inline_policy', PolicyName])
      edge: POLICY
    - kind: aws_resource_policy_statement
      each: json(AssumeRolePolicyDocument).Statement
      identifier: $index + `1`
      edge: POLICY_STATEMENT
    - kind: aws_service_principal
      each: "[json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.Service[].{ Name: @ }"
      identifier: Name
      edge: TRUSTS_AWS_PRINCIPAL
    - kind: aws_federated_principal
      each: "[json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.Federated[].{ Name: @ }"
      identifier: Name
      edge: TRUSTS_AWS_PRINCIPAL
    # An account's id is short for the ARN of its root.
    - kind: aws_root_principal
      each: >-
        [json(AssumeRolePolicyDocument).Statement][] | [?Effect == 'Allow'].Principal.AWS[]
        | [?capture(@, '^\d{12}$|:root$')].{
        Name: starts_with(@, 'arn:') && @
        || join('', [capture($arn, '^arn:[^:]+') || 'arn:aws', ':iam::', @, ':root']) }
      identifier: Name
      edge: TRUSTS_AWS_PRINCIPAL
    - kind: aws_other_principal
      each: >-
        [json(AssumeRolePolicyDocument).Statement][]
        | [?Effect == 'Allow'].[Principal == '*' && '*' || Principal.AWS][][]
        | [?@ && !capture(@, '^\d{12}$|:root$|^arn:[^:]+:iam::\d+:(?:role|user)/')].{ Name: @ }
      identifier: Name
      edge: TRUSTS_AWS_PRINCIPAL
  derives:
    - { to: aws_sso_user, edge: ALLOWED_BY, statement: aws-sso-users }
    - { to: aws_root_principal, edge: TRUSTS_AWS_PRINCIPAL, statement: aws-iam-unloaded-principals }

aws_iam_user:
  type: AWS::IAM::User
  labels: [AWSUser, AWSPrincipal]
  is: [user, iam_principal]
  category: iam
  answers: [admin]
  fields:
    id: $arn
    name: basename($identifier)
    arn: $arn
    ctime: $service_data.CreateDate
    userid: $service_data.UserId
    path: Path
    createdate: *createdate
    permissions_boundary: PermissionsBoundary
    passwordlastused: &passwordlastused { from: $service_data.CredentialReport.password_last_used, type: datetime }
    password_enabled: &password_enabled { from: $service_data.CredentialReport.password_enabled, type: boolean }
    mfa_active: &mfa_active { from: $service_data.CredentialReport.mfa_active, type: boolean }
  links:
    - *attached
    - *boundary
    - { to: aws_iam_group, by: Groups, edge: MEMBER_AWS_GROUP, default: in, delete: in }
  embeds: [*inline]

aws_iam_group:
  type: AWS::IAM::Group
  labels: [AWSGroup, AWSPrincipal]
  is: [group, iam_principal]
  category: iam
  answers: [admin]
  fields:
    id: $arn
    name: basename($identifier)
    arn: $arn
    ctime: $service_data.CreateDate
    groupid: $service_data.GroupId
    path: Path
    createdate: *createdate
  links: [*attached]
  embeds: [*inline]

aws_root_user:
  type: AWS::IAM::RootUser
  labels: [AWSRootUser, AWSPrincipal]
  is: [user, iam_principal]
  category: iam
  answers: [admin]
  fields:
    id: $arn
    arn: $arn
    ctime: $service_data.CredentialReport.user_creation_time
    createdate: { from: $service_data.CredentialReport.user_creation_time, type: datetime }
    passwordlastused: *passwordlastused
    password_enabled: *password_enabled
    mfa_active: *mfa_active
    access_key_1_active: { from: $service_data.CredentialReport.access_key_1_active, type: boolean }
    access_key_2_active: { from: $service_data.CredentialReport.access_key_2_active, type: boolean }

aws_iam_access_key:
  type: AWS::IAM::AccessKey
  labels: [AccountAccessKey, AWSAccountAccessKey]
  is: [access_key]
  category: iam
  volatile: [service_data.LastUsed*]
  fields:
    ctime: CreateDate
    atime: $service_data.LastUsedDate
    access_key_status: Status
    accesskeyid: $identifier
    status: Status
    createdate: { from: CreateDate, type: datetime }
    lastuseddate: { from: $service_data.LastUsedDate, type: datetime }
    lastusedservice: $service_data.LastUsedServiceName
    lastusedregion: $service_data.LastUsedRegion
  links:
    - { to: aws_iam_user, by: UserName, edge: AWS_ACCESS_KEY, reversed: true, default: in, delete: in }

aws_iam_instance_profile:
  type: AWS::IAM::InstanceProfile
  labels: [AWSInstanceProfile]
  is: [instance_profile]
  category: iam
  fields:
    id: $arn
    name: basename($identifier)
    arn: $arn
    ctime: $service_data.CreateDate
    path: Path
    createdate: *createdate
    instance_profile_id: $service_data.InstanceProfileId
    instance_profile_name: basename($identifier)
  links:
    - { to: aws_iam_role, by: Roles, edge: ASSOCIATED_WITH, default: in, delete: in }

# A policy of AWS's has a node in each account that uses it.
aws_iam_policy:
  type: AWS::IAM::ManagedPolicy
  labels: [AWSManagedPolicy, AWSPolicy]
  is: [policy]
  category: iam
  fields:
    name: basename($identifier)
    arn: $identifier
    ctime: CreateDate
    mtime: UpdateDate
    type: "'managed'"
    createdate: { from: CreateDate, type: datetime }
    path: Path
    description: Description
    aws_managed: { from: "contains($identifier, ':iam::aws:')", type: boolean }
    default_version_id: DefaultVersionId
    attachment_count: { from: AttachmentCount, type: integer }
  embeds: &statements
    - kind: aws_iam_policy_statement
      each: json(PolicyDocument).Statement
      identifier: $index + `1`
      edge: STATEMENT

aws_iam_inline_policy:
  labels: [AWSInlinePolicy, AWSPolicy]
  is: [policy]
  category: iam
  part: true
  fields:
    name: PolicyName
    type: "'inline'"
  links:
    - { to: aws_account, by: $account, edge: RESOURCE, reversed: true }
  embeds: *statements

aws_iam_saml_provider:
  type: AWS::IAM::SAMLProvider
  labels: [AWSSAMLProvider]
  category: iam
  fields:
    name: basename($identifier)
    arn: $identifier
    assertion_encryption_mode: AssertionEncryptionMode

aws_iam_oidc_provider:
  type: AWS::IAM::OIDCProvider
  labels: [AWSOIDCProvider]
  category: iam
  fields:
    name: capture($identifier, ':oidc-provider/(.+)')
    arn: $identifier
    url: Url
    client_ids: { from: ClientIdList, type: "string[]" }
    thumbprints: { from: ThumbprintList, type: "string[]" }
