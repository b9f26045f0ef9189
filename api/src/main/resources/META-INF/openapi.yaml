openapi: 3.1.0
info:
  title: maha
  version: "1"
  description: >-
    Submit, follow and fetch simulation runs. Every route needs a bearer token, and sees only the
    runs and uploads of that token's tenant. Fields may be added to any answer.
  license: {name: Apache 2.0, identifier: Apache-2.0}
security:
  - token: []
tags:
  - {name: runs}
  - {name: output, description: What a run has made.}
  - {name: uploads, description: "Models, heuristics, graphs and traces, which a spec names by their names here."}
  - {name: tenants, description: These need an administrator's token.}
paths:
  /api/v1/runs:
    post:
      operationId: submitRun
      tags: [runs]
      summary: Submits a run, which starts as soon as the quota has room.
      parameters:
        - {name: Idempotency-Key, in: header, schema: {type: string, maxLength: 253}, description: Makes the request safe to repeat.}
      requestBody: {$ref: '#/components/requestBodies/Document'}
      responses:
        "201": {$ref: '#/components/responses/Run'}
        "200":
          description: The run that an earlier request with this key has made.
          content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listRuns
      tags: [runs]
      summary: Lists runs, newest first.
      parameters:
        - {name: phase, in: query, schema: {$ref: '#/components/schemas/Phase'}}
        - {name: model, in: query, schema: {type: string, maxLength: 253}}
        - {name: name, in: query, schema: {type: string, maxLength: 253}, description: A part of the name.}
        - {name: pageSize, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
        - {name: pageToken, in: query, schema: {type: string, pattern: '^[0-9]{0,18}$'}, description: The last page's nextPageToken.}
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: '#/components/schemas/RunPage'}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/validate:
    post:
      operationId: validateRun
      tags: [runs]
      summary: Checks a document as submitting it would.
      requestBody: {$ref: '#/components/requestBodies/Document'}
      responses:
        "200":
          description: It is valid.
          content: {application/json: {schema: {$ref: '#/components/schemas/Validation'}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getRun
      tags: [runs]
      summary: Gets a run.
      responses:
        "200": {$ref: '#/components/responses/Run'}
        4XX: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteRun
      tags: [runs]
      summary: Deletes a run and its files, and first cancels it if need be. Its usage stays.
      responses:
        "204": {description: Done.}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/events:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: watchRun
      tags: [runs]
      summary: Follows a run to its end. Each event's data is a Run, and its id is that version.
      parameters:
        - {name: Last-Event-ID, in: header, schema: {type: string, pattern: '^[0-9]{0,18}$'}, description: Resumes after this version.}
      responses:
        "200":
          description: Server-sent events. A slow reader misses progress, but no change of phase.
          content: {text/event-stream: {}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/suspend:
    parameters: [{$ref: '#/components/parameters/run'}]
    post:
      operationId: suspendRun
      tags: [runs]
      summary: Saves a run and frees its PEUs.
      responses:
        "200": {$ref: '#/components/responses/Run'}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/resume:
    parameters: [{$ref: '#/components/parameters/run'}]
    post:
      operationId: resumeRun
      tags: [runs]
      summary: Puts a suspended run back in the queue.
      responses:
        "200": {$ref: '#/components/responses/Run'}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/scale:
    parameters: [{$ref: '#/components/parameters/run'}]
    post:
      operationId: scaleRun
      tags: [runs]
      summary: Saves a run and continues it on this many PEUs.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Scale'}}}
      responses:
        "200": {$ref: '#/components/responses/Run'}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/cancel:
    parameters: [{$ref: '#/components/parameters/run'}]
    post:
      operationId: cancelRun
      tags: [runs]
      summary: Ends a run for good.
      responses:
        "200": {$ref: '#/components/responses/Run'}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/document:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getDocument
      tags: [output]
      summary: Gets the document as it was submitted.
      responses:
        "200":
          description: YAML or JSON.
          content: {application/yaml: {}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/logs:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getLogs
      tags: [output]
      summary: Gets the last lines that the run's processes have printed.
      parameters:
        - {name: tail, in: query, schema: {type: integer, minimum: 1, maximum: 100000, default: 1000}}
      responses:
        "200":
          description: The lines.
          content: {text/plain: {}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/result:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getResult
      tags: [output]
      summary: Gets a complete run's result.json, as `maha run --json` prints it.
      responses:
        "200":
          description: The result.
          content: {application/json: {schema: {type: object, required: [digest], properties: {digest: {type: string}}}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/report:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getReport
      tags: [output]
      summary: Gets a complete run's report.html.
      responses:
        "200":
          description: One page that loads nothing.
          content: {text/html: {}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/files:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: listFiles
      tags: [output]
      summary: Lists a run's files so far.
      responses:
        "200":
          description: The files.
          content:
            application/json:
              schema: {type: object, required: [files], properties: {files: {type: array, items: {$ref: '#/components/schemas/File'}}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/files/{name}:
    parameters: [{$ref: '#/components/parameters/run'}, {$ref: '#/components/parameters/name'}]
    get:
      operationId: downloadFile
      tags: [output]
      summary: Gets one of a run's files.
      responses:
        "200":
          description: The file.
          content: {text/csv: {}, text/html: {}, application/json: {}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/series:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getSeries
      tags: [output]
      summary: Gets the columns of steps.csv so far, averaged down to 900 points.
      responses:
        "200":
          description: The values by column.
          content: {application/json: {schema: {type: object, additionalProperties: {type: array, items: {type: [number, 'null']}}}}}
        "304": {description: It has not changed since the ETag in If-None-Match.}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/runs/{id}/map:
    parameters: [{$ref: '#/components/parameters/run'}]
    get:
      operationId: getMap
      tags: [output]
      summary: Gets the frames of map.csv so far.
      responses:
        "200":
          description: The frames, or null if there are none.
          content: {application/json: {schema: {$ref: '#/components/schemas/Map'}}}
        "304": {description: It has not changed since the ETag in If-None-Match.}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/uploads:
    get:
      operationId: listUploads
      tags: [uploads]
      summary: Lists the uploads.
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema: {type: object, required: [uploads], properties: {uploads: {type: array, items: {$ref: '#/components/schemas/Upload'}}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/uploads/{name}:
    parameters: [{$ref: '#/components/parameters/name'}]
    put:
      operationId: putUpload
      tags: [uploads]
      summary: Stores a file. Runs keep the content that they were submitted with.
      requestBody:
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        "200":
          description: What was stored.
          content: {application/json: {schema: {$ref: '#/components/schemas/Upload'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    get:
      operationId: downloadUpload
      tags: [uploads]
      summary: Gets an upload.
      responses:
        "200":
          description: The file.
          content: {application/octet-stream: {}}
        4XX: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteUpload
      tags: [uploads]
      summary: Deletes an upload.
      responses:
        "204": {description: Done.}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/catalogue:
    get:
      operationId: getCatalogue
      tags: [runs]
      summary: Lists the built-in models with their parameters, and the heuristics.
      responses:
        "200":
          description: The catalogue.
          content: {application/json: {schema: {$ref: '#/components/schemas/Catalogue'}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/usage:
    get:
      operationId: getUsage
      tags: [runs]
      summary: Gets what your tenant has used and holds.
      responses:
        "200":
          description: The usage.
          content: {application/json: {schema: {$ref: '#/components/schemas/Usage'}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/tenants:
    post:
      operationId: registerTenant
      tags: [tenants]
      summary: Registers a tenant.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewTenant'}}}
      responses:
        "201":
          description: The tenant.
          content: {application/json: {schema: {$ref: '#/components/schemas/Tenant'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listTenants
      tags: [tenants]
      summary: Lists the tenants.
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema: {type: object, required: [tenants], properties: {tenants: {type: array, items: {$ref: '#/components/schemas/Tenant'}}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/tenants/{tenant}:
    parameters: [{$ref: '#/components/parameters/tenant'}]
    get:
      operationId: getTenant
      tags: [tenants]
      summary: Gets a tenant.
      responses:
        "200":
          description: The tenant.
          content: {application/json: {schema: {$ref: '#/components/schemas/Tenant'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: changeTenant
      tags: [tenants]
      summary: Changes the fields that are given.
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/TenantChange'}}}
      responses:
        "200":
          description: The tenant.
          content: {application/json: {schema: {$ref: '#/components/schemas/Tenant'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: removeTenant
      tags: [tenants]
      summary: Removes a tenant that has no runs, with its tokens, uploads, usage and namespace.
      responses:
        "204": {description: Done.}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/tenants/{tenant}/usage:
    parameters: [{$ref: '#/components/parameters/tenant'}]
    get:
      operationId: getTenantUsage
      tags: [tenants]
      summary: Gets what a tenant has used and holds.
      responses:
        "200":
          description: The usage.
          content: {application/json: {schema: {$ref: '#/components/schemas/Usage'}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/tenants/{tenant}/tokens:
    parameters: [{$ref: '#/components/parameters/tenant'}]
    post:
      operationId: issueToken
      tags: [tenants]
      summary: Issues a token.
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/NewToken'}}}
      responses:
        "201":
          description: The only answer that holds its secret.
          content: {application/json: {schema: {$ref: '#/components/schemas/Token'}}}
        4XX: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listTokens
      tags: [tenants]
      summary: Lists a tenant's tokens.
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: {type: object, required: [tokens], properties: {tokens: {type: array, items: {$ref: '#/components/schemas/Token'}}}}
        4XX: {$ref: '#/components/responses/Problem'}
  /api/v1/tenants/{tenant}/tokens/{token}:
    parameters: [{$ref: '#/components/parameters/tenant'}, {$ref: '#/components/parameters/token'}]
    delete:
      operationId: revokeToken
      tags: [tenants]
      summary: Revokes a token, and ends its watches.
      responses:
        "204": {description: Done.}
        4XX: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    run: {name: id, in: path, required: true, schema: {type: string, pattern: '^[0-9a-f]{16}$'}}
    name: {name: name, in: path, required: true, schema: {type: string, minLength: 1, maxLength: 255}, example: steps.csv, description: It may hold slashes.}
    tenant: {name: tenant, in: path, required: true, schema: {$ref: '#/components/schemas/TenantName'}}
    token: {name: token, in: path, required: true, schema: {type: string, pattern: '^[0-9a-f]{12}$'}, description: The token's id.}
  requestBodies:
    Document:
      required: true
      description: The file that `maha run` takes, of up to 1 MiB. Its content tells YAML from JSON, whatever the media type.
      content:
        application/json: {schema: {$ref: '#/components/schemas/SimulationRun'}}
        application/yaml: {schema: {$ref: '#/components/schemas/SimulationRun'}}
  responses:
    Run:
      description: The run.
      content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
    Problem:
      description: >-
        400 a malformed URL, parameter or body; 401 no valid token; 403 not allowed; 404 not found,
        or another tenant's; 409 at odds with the present state; 413 too large; 422 an invalid spec;
        429 too many.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    SimulationRun:
      type: object
      description: docs/spec.md has every field.
      required: [spec]
      properties:
        metadata: {type: [object, 'null'], properties: {name: {type: [string, 'null']}}}
        spec:
          type: object
          required: [model]
          properties:
            model: {type: object}
      examples:
        - metadata: {name: small}
          spec: {model: {name: manet, parameters: {entities: 100, side: 1000}}, steps: 20}
    Phase: {type: string, enum: [Queued, Pending, Running, Stopping, Suspended, Complete, Failed, Cancelled]}
    TenantName: {type: string, pattern: '^[a-z0-9]([-a-z0-9]{0,30}[a-z0-9])?$', examples: [default]}
    Run:
      type: object
      required: [id, name, model, phase, reason, message, peus, lpsPerPeu, memoryBytes, step, percent, lcr, migrations, restarts, coreSeconds, storageBytes, createdAt, version]
      properties:
        id: {type: string}
        name: {type: string}
        model: {type: string}
        phase: {$ref: '#/components/schemas/Phase'}
        reason: {type: string, description: "Why it is in this phase, as one word for programs, or empty."}
        message: {type: string, description: The same for people.}
        peus: {type: integer, description: As last asked for.}
        lpsPerPeu: {type: integer}
        memoryBytes: {type: integer, format: int64, description: What it takes of the quota while it has PEUs.}
        step: {type: integer, format: int64, description: The steps done. A study counts those of all its runs.}
        percent: {type: integer}
        lcr: {type: number}
        migrations: {type: integer, format: int64}
        restarts: {type: integer}
        coreSeconds: {type: number, description: LPs times the seconds that their PEUs were up.}
        storageBytes: {type: integer, format: int64}
        digest: {type: string}
        createdAt: {type: string, format: date-time}
        startedAt: {type: string, format: date-time}
        finishedAt: {type: string, format: date-time}
        version: {type: integer, format: int64, description: Rises with every change.}
    RunPage:
      type: object
      required: [runs]
      properties:
        runs: {type: array, items: {$ref: '#/components/schemas/Run'}}
        nextPageToken: {type: string}
    Validation:
      type: object
      required: [name, model, peus, memoryBytes, uploads, checkedFully]
      properties:
        name: {type: string}
        model: {type: string}
        peus: {type: integer}
        memoryBytes: {type: integer, format: int64}
        uploads: {type: array, items: {type: string}}
        checkedFully: {type: boolean, description: "False if it names uploads, which only its PEUs will open."}
    Scale:
      type: object
      additionalProperties: false
      required: [peus]
      properties:
        peus: {type: integer, minimum: 1, maximum: 1024}
    File:
      type: object
      required: [name, bytes]
      properties:
        name: {type: string}
        bytes: {type: integer, format: int64}
    Map:
      type: [object, 'null']
      required: [width, height, frames]
      properties:
        width: {type: integer}
        height: {type: integer}
        frames: {type: array, items: {$ref: '#/components/schemas/Frame'}}
    Frame:
      type: object
      required: [step, dots]
      properties:
        step: {type: integer, format: int64}
        dots: {type: array, items: {type: integer}, description: "An x, a y and an LP for each entity of a sample."}
    Upload:
      type: object
      required: [name, sha256, bytes, createdAt]
      properties:
        name: {type: string}
        sha256: {type: string}
        bytes: {type: integer, format: int64}
        createdAt: {type: string, format: date-time}
    Catalogue:
      type: object
      required: [models, heuristics, codeAllowed]
      properties:
        models: {type: array, items: {$ref: '#/components/schemas/Model'}}
        heuristics: {type: array, items: {$ref: '#/components/schemas/Heuristic'}}
        codeAllowed: {type: boolean, description: Whether models and heuristics may be uploaded.}
    Model:
      type: object
      required: [name, description, eventDriven, parameters]
      properties:
        eventDriven: {type: boolean, description: Whether its runs take endTime instead of steps.}
        name: {type: string}
        description: {type: string}
        parameters: {type: array, items: {$ref: '#/components/schemas/Parameter'}}
    Parameter:
      type: object
      required: [name, type, help, allowed, defaultValue, choices]
      properties:
        name: {type: string}
        type: {type: string, enum: [integer, number, boolean, string, choice, graph, trace]}
        help: {type: string}
        allowed: {type: string}
        defaultValue: {type: string}
        choices: {type: array, items: {type: string}}
    Heuristic:
      type: object
      required: [name, description]
      properties:
        name: {type: string}
        description: {type: string}
    Usage:
      type: object
      required: [tenant, coreSeconds, months, quota, used, queuedRuns]
      properties:
        tenant: {type: string}
        coreSeconds: {type: number, description: "Of all runs, deleted ones included."}
        months: {type: array, items: {$ref: '#/components/schemas/Month'}}
        quota: {$ref: '#/components/schemas/Quota'}
        used: {$ref: '#/components/schemas/Quota'}
        queuedRuns: {type: integer}
    Month:
      type: object
      required: [month, coreSeconds]
      properties:
        month: {type: string, description: "In UTC, such as 2026-01."}
        coreSeconds: {type: number}
    Quota:
      type: object
      required: [concurrentRuns, peus, memoryBytes, storageBytes]
      properties:
        concurrentRuns: {type: integer, format: int64}
        peus: {type: integer, format: int64}
        memoryBytes: {type: integer, format: int64}
        storageBytes: {type: integer, format: int64}
    QuotaChange:
      type: [object, 'null']
      description: A limit that is absent stays as it is.
      additionalProperties: false
      properties:
        concurrentRuns: {type: [integer, 'null'], minimum: 0, maximum: 1000000}
        peus: {type: [integer, 'null'], minimum: 0, maximum: 1000000}
        memoryBytes: {type: [integer, 'null'], minimum: 0, maximum: 1125899906842624}
        storageBytes: {type: [integer, 'null'], minimum: 0, maximum: 1125899906842624}
    Tenant:
      type: object
      required: [name, displayName, quota, createdAt]
      properties:
        name: {$ref: '#/components/schemas/TenantName'}
        displayName: {type: string}
        quota: {$ref: '#/components/schemas/Quota'}
        createdAt: {type: string, format: date-time}
    NewTenant:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {$ref: '#/components/schemas/TenantName'}
        displayName: {type: [string, 'null'], maxLength: 253}
        quota: {$ref: '#/components/schemas/QuotaChange'}
    TenantChange:
      type: object
      additionalProperties: false
      properties:
        displayName: {type: [string, 'null'], maxLength: 253}
        quota: {$ref: '#/components/schemas/QuotaChange'}
    NewToken:
      type: object
      additionalProperties: false
      properties:
        label: {type: [string, 'null'], maxLength: 253}
        admin: {type: [boolean, 'null']}
    Token:
      type: object
      required: [id, tenant, label, admin, createdAt]
      properties:
        id: {type: string}
        tenant: {type: string}
        label: {type: string}
        admin: {type: boolean}
        createdAt: {type: string, format: date-time}
        token: {type: string, description: The secret.}
    Problem:
      type: object
      required: [title, status, detail, errors]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/FieldError'}}
    FieldError:
      type: object
      required: [source, field, message]
      properties:
        source: {type: string, description: "Such as document:12 for a line, or empty."}
        field: {type: string, description: Such as spec.steps.}
        message: {type: string}
