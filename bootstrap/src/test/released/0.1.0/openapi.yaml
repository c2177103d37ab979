---
openapi: 3.0.3
components:
  schemas:
    Alarm:
      type: object
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        signal:
          type: number
    AppliedRule:
      type: object
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        rule:
          type: string
        from:
          type: number
        to:
          type: number
    Choice:
      type: object
      properties:
        version:
          format: int32
          description: "Of the proposal, as it was seen"
          type: integer
        quantity:
          description: In place of the one that it has
          type: number
        comment:
          type: string
    Dataset:
      type: object
      properties:
        name:
          type: string
        settings:
          $ref: "#/components/schemas/Settings"
        createdAt:
          $ref: "#/components/schemas/Instant"
        nextRunAt:
          $ref: "#/components/schemas/Instant"
        latestRun:
          format: int64
          type: integer
        demand:
          $ref: "#/components/schemas/Demand"
    Decided:
      type: object
      properties:
        proposalId:
          type: string
        version:
          format: int32
          type: integer
        status:
          type: string
        quantity:
          type: number
    DecidedList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Decided"
    Demand:
      type: object
      properties:
        keyColumns:
          type: array
          items:
            type: string
        grain:
          type: string
        series:
          format: int64
          type: integer
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
    DemandReceipt:
      type: object
      properties:
        rows:
          format: int64
          type: integer
        series:
          format: int64
          type: integer
        newSeries:
          format: int64
          type: integer
        correctedSeries:
          format: int64
          type: integer
        grain:
          type: string
        from:
          $ref: "#/components/schemas/LocalDate"
        to:
          $ref: "#/components/schemas/LocalDate"
        notes:
          type: array
          items:
            type: string
    Explanation:
      type: object
      properties:
        key:
          type: object
          additionalProperties:
            type: string
        method:
          type: string
        objection:
          type: string
        parameters:
          type: object
          additionalProperties: {}
        factors:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
        spikes:
          type: array
          items:
            $ref: "#/components/schemas/PastSpike"
        alarms:
          type: array
          items:
            $ref: "#/components/schemas/Alarm"
        rules:
          type: array
          items:
            $ref: "#/components/schemas/AppliedRule"
        breakdowns:
          type: array
          items:
            $ref: "#/components/schemas/ForecastParts"
        oneStepErrors:
          $ref: "#/components/schemas/OneStepErrors"
    Explanations:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Explanation"
        offset:
          format: int32
          type: integer
        limit:
          format: int32
          type: integer
        total:
          format: int64
          type: integer
    ForecastParts:
      type: object
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        forecast:
          type: number
        level:
          type: number
        factors:
          type: object
          additionalProperties:
            type: number
    Instant:
      format: date-time
      type: string
      example: 2022-03-10T16:15:50Z
    LocalDate:
      format: date
      type: string
      example: 2022-03-10
    NewOverride:
      type: object
      properties:
        id:
          format: int64
          type: integer
    OneStep:
      type: object
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        actual:
          type: number
        forecast:
          type: number
        error:
          type: number
    OneStepErrors:
      type: object
      properties:
        count:
          format: int32
          type: integer
        rmse:
          type: number
        mad:
          type: number
        periods:
          type: array
          items:
            $ref: "#/components/schemas/OneStep"
    Override:
      required:
      - from
      - to
      - reason
      type: object
      properties:
        key:
          description: The series' value in each key column
          type: object
          additionalProperties:
            type: string
        from:
          format: date
          type: string
        to:
          format: date
          description: Included
          type: string
        quantity:
          description: The demand to expect in each period
          type: number
        factor:
          description: Or the factor on each period's forecast
          type: number
        reason:
          type: string
    Page:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            additionalProperties: {}
        offset:
          format: int32
          type: integer
        limit:
          format: int32
          type: integer
        total:
          format: int64
          type: integer
        notes:
          type: array
          items:
            type: string
    PastSpike:
      type: object
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        kind:
          type: string
        actual:
          type: number
        level:
          type: number
        event:
          type: string
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          format: int32
          type: integer
        detail:
          type: string
    Run:
      type: object
      properties:
        id:
          format: int64
          type: integer
        status:
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
          type: string
        requestedBy:
          type: string
        requestedAt:
          $ref: "#/components/schemas/Instant"
        asOf:
          $ref: "#/components/schemas/LocalDate"
        refit:
          type: boolean
        startedAt:
          $ref: "#/components/schemas/Instant"
        finishedAt:
          $ref: "#/components/schemas/Instant"
        series:
          format: int64
          type: integer
        seriesDone:
          format: int64
          type: integer
        failure:
          type: string
        summary:
          $ref: "#/components/schemas/RunSummary"
    RunList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Run"
    RunRequest:
      type: object
      properties:
        asOf:
          format: date
          description: The day on which stock was counted; by default the day after
            the history
          type: string
        refit:
          description: Whether to fit every series anew
          type: boolean
    RunSummary:
      type: object
      properties:
        planDate:
          $ref: "#/components/schemas/LocalDate"
        fitted:
          format: int64
          type: integer
        fellBack:
          format: int64
          type: integer
        failed:
          format: int64
          type: integer
        dormant:
          format: int64
          type: integer
        proposals:
          format: int64
          type: integer
        orderValue:
          type: number
        exceptions:
          format: int64
          type: integer
        wape:
          type: number
        bias:
          type: number
        naiveWape:
          type: number
        notes:
          type: array
          items:
            type: string
    Settings:
      required:
      - period
      type: object
      properties:
        period:
          description: What is forecast
          enum:
          - day
          - week
          - month
          - quarter
          type: string
        grain:
          description: What a row of demand stands for; by default read from the first
            upload
          enum:
          - day
          - week
          - month
          - quarter
          type: string
        weekStart:
          description: The first day of the weeks that days are summed into; by default
            mon
          type: string
        weekEnding:
          description: Whether a weekly date names its week's last day
          type: boolean
        workdays:
          description: "The weekdays with demand, such as mon-fri"
          type: string
        keys:
          description: "The columns that name a series, with commas between them"
          type: string
        dateColumn:
          type: string
        quantityColumn:
          type: string
        locationColumn:
          description: The key column whose values send their demand separately; by
            default location
          type: string
        calendar:
          description: "The country or region whose holidays apply, such as DE or\
            \ AU-NSW"
          type: string
        horizon:
          format: int32
          description: "Periods to forecast, at most 1100"
          type: integer
        method:
          description: By default auto
          type: string
        set:
          description: The settings of the method and of the safety rules
          type: object
          additionalProperties:
            type: string
        quantiles:
          description: "Probabilities, with commas between them"
          type: string
        safetyRules:
          description: Whether the safety rules set a floor under each level; by default
            they do
          type: boolean
        stock:
          description: "By column, the value for rows of stock that have none"
          type: object
          additionalProperties:
            type: string
        reading:
          description: "How tables are read, by the names of an upload's parameters"
          type: object
          additionalProperties:
            type: string
        schedule:
          description: "When to run, as a cron expression"
          type: string
        timeZone:
          description: Of the schedule and of times in uploads; by default UTC
          type: string
        refitDays:
          format: int32
          description: Days of new demand after which every series is fitted anew;
            by default 28
          type: integer
        keepRuns:
          format: int32
          description: How many runs are kept; by default 7
          type: integer
    TableReceipt:
      type: object
      properties:
        rows:
          format: int64
          type: integer
        notes:
          type: array
          items:
            type: string
  responses:
    List:
      description: "A page of rows as JSON, or all of them as CSV. Key columns come\
        \ first."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Page"
        text/csv:
          schema:
            type: string
    Problem:
      description: "What is wrong and where, and what to do about it"
      content:
        application/problem+json:
          example:
            type: about:blank
            title: Bad Request
            status: 400
            detail: "Field period is missing. Give day, week, month or quarter."
          schema:
            $ref: "#/components/schemas/Problem"
  securitySchemes:
    bearer:
      type: http
      description: An API key or an OIDC access token. A server without credentials
        needs neither.
      scheme: bearer
info:
  description: Demand forecasts and replenishment orders.
  title: Almanac
  version: "1"
security:
- bearer: []
tags:
- name: Analyses
- name: Data sets
- name: Decisions
- name: Forecasts
- name: Inputs
- name: Results
- name: Runs
paths:
  /api/v1/archive:
    get:
      summary: Back everything up while the server runs; almanac import reads the
        file
      operationId: export
      tags:
      - Data sets
      responses:
        "200":
          description: The archive
          content:
            application/octet-stream:
              schema:
                format: binary
                type: string
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets:
    get:
      summary: "List the data sets: name, period, series, last_date, latest_run, next_run_at"
      operationId: listDatasets
      tags:
      - Data sets
      parameters:
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}:
    put:
      summary: "Create a data set, or replace its settings"
      operationId: putDataset
      tags:
      - Data sets
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              period: day
              calendar: DE
              horizon: 28
              schedule: 0 2 * * *
              timeZone: Europe/Berlin
            schema:
              $ref: "#/components/schemas/Settings"
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: It was there
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
        "201":
          description: It is new
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
    get:
      summary: "Show a data set's settings, and what it holds"
      operationId: getDataset
      tags:
      - Data sets
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The data set
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
    delete:
      summary: "Delete a data set with its demand, runs and decisions"
      operationId: deleteDataset
      tags:
      - Data sets
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "204":
          description: It is gone
  /api/v1/datasets/{name}/accuracy:
    get:
      summary: "List how good earlier forecasts were: date, run, forecasts, demand,\
        \ wape, bias, naive_wape"
      operationId: listAccuracy
      tags:
      - Results
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets/{name}/approved-orders:
    get:
      summary: "List approved orders, oldest first: key columns, cursor, proposal_id,\
        \ status, supplier, quantity, and more"
      operationId: listApprovedOrders
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: The cursor of the last order that was read
        schema:
          default: 0
          type: integer
        name: after
        in: query
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: By default all but cancelled
        schema:
          enum:
          - approved
          - acknowledged
          - recorded
          - cancelled
        name: status
        in: query
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/approved-orders/{id}/{step}:
    post:
      summary: "Acknowledge or cancel an approved order, by its proposal_id"
      operationId: settleOrder
      tags:
      - Decisions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: step
        in: path
        required: true
        schema:
          pattern: acknowledge|cancel
          type: string
      requestBody:
        content:
          application/json:
            example:
              comment: PO-4711
            schema:
              $ref: "#/components/schemas/Choice"
        required: false
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The order
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Decided"
  /api/v1/datasets/{name}/approved-orders/{step}:
    post:
      summary: "Acknowledge or cancel up to 10,000 approved orders, all of them or\
        \ none"
      operationId: settleOrders
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: step
        in: path
        required: true
        schema:
          pattern: acknowledge|cancel
          type: string
      requestBody:
        description: "Rows with proposal_id, and perhaps comment. The list of approved\
          \ orders is such a table."
        content:
          text/csv:
            example: |
              proposal_id,comment
              12-1-7,PO-4711
            schema:
              type: string
          application/json:
            schema:
              type: array
              items: {}
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The orders
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DecidedList"
  /api/v1/datasets/{name}/backtests:
    post:
      summary: "Score methods on the stored demand: a row for each"
      operationId: backtest
      tags:
      - Analyses
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - schema:
          type: boolean
        name: bySeries
        in: query
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: Or score everything from this date on
        name: from
        in: query
        schema:
          type: string
      - description: By default the data set's
        schema:
          type: integer
        name: horizon
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: With commas between them; by default the data set's
        name: method
        in: query
        schema:
          type: string
      - description: Fit at the first origin only
        schema:
          type: boolean
        name: noRefit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: Score the last so many windows
        schema:
          type: integer
        name: origins
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/decisions:
    get:
      summary: "List who decided what and when, oldest first"
      operationId: listDecisions
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/demand:
    post:
      summary: "Store demand, all of it or none"
      operationId: sendDemand
      tags:
      - Inputs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "Names a column, as in on_hand=Frei; may be repeated"
        name: column
        in: query
        schema:
          type: array
          items:
            type: string
      - description: For dates such as 01/02/2026
        schema:
          enum:
          - dmy
          - mdy
          - ymd
        name: dateOrder
        in: query
      - description: "For numbers such as 1,234"
        schema:
          enum:
          - point
          - comma
        name: decimal
        in: query
      - description: "comma, semicolon, tab, bar or any one character"
        name: delimiter
        in: query
        schema:
          type: string
      - description: "Whether an empty cell of demand is zero, not unknown"
        schema:
          type: boolean
        name: emptyIsZero
        in: query
      - description: "For text that is not UTF-8, UTF-16 or windows-1252"
        name: encoding
        in: query
        schema:
          type: string
      - description: "What a row stands for, where the dates may mislead"
        schema:
          enum:
          - day
          - week
          - month
          - quarter
        name: grain
        in: query
      - description: The line or row that names the columns
        schema:
          type: integer
        name: headerRow
        in: query
      - description: "The columns that each hold an item's demand, with commas between\
          \ them"
        name: itemColumns
        in: query
        schema:
          type: string
      - description: Whether rows replace or add to those of the same series and date
        schema:
          default: replace
          enum:
          - replace
          - add
        name: mode
        in: query
      - description: "The sheet of a workbook, by name or number"
        name: sheet
        in: query
        schema:
          type: string
      - description: Whether to go on without the rows that cannot be read; the notes
          name them
        schema:
          type: boolean
        name: skipBadRows
        in: query
      - description: "Whose days count for times with an offset, such as Europe/Berlin"
        name: timeZone
        in: query
        schema:
          type: string
      - description: Makes a repeat do nothing; needed for mode=add
        name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        description: "Key columns, date, quantity"
        content:
          text/csv:
            example: |
              item,location,date,quantity
              A17,Perth,2026-12-20,12
            schema:
              type: string
          application/json:
            example:
            - item: A17
              location: Perth
              date: 2026-12-20
              quantity: 12
            schema:
              type: array
              items: {}
          application/octet-stream: {}
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: It is stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DemandReceipt"
    delete:
      summary: "Take back all demand from a date on, as after a mistyped date"
      operationId: removeDemand
      tags:
      - Inputs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - example: 2027-01-01
        required: true
        name: from
        in: query
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "204":
          description: It is gone
    get:
      summary: "List the stored demand: key columns, date, quantity"
      operationId: listDemand
      tags:
      - Inputs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/exceptions:
    get:
      summary: "List what a run wants a planner to look at, the dearest first: key\
        \ columns, kind, date, cost, message"
      operationId: listExceptions
      tags:
      - Results
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - schema:
          enum:
          - alarm
          - spike
          - stockout
          - excess
          - expiring
          - overdue
          - stale-demand
          - stale-stock
          - failed
        name: kind
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "By default the latest that succeeded. The header Almanac-Run\
          \ names it, to ask for further pages of the same."
        schema:
          type: integer
        name: run
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets/{name}/explain:
    get:
      summary: Show what the latest run's method makes of each series
      operationId: explain
      tags:
      - Analyses
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: By default all
        schema:
          type: integer
        name: lastErrors
        in: query
      - description: "Series in the page, at most 100"
        schema:
          default: 10
          type: integer
        name: limit
        in: query
      - description: Series to skip
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: "Method, parameters, factors, spikes, alarms and one-step errors"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Explanations"
  /api/v1/datasets/{name}/forecasts:
    get:
      summary: "List a run's forecasts: key columns, date, forecast, quantiles, method"
      operationId: listForecasts
      tags:
      - Results
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "By default the latest that succeeded. The header Almanac-Run\
          \ names it, to ask for further pages of the same."
        schema:
          type: integer
        name: run
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets/{name}/overrides:
    get:
      summary: "List the overrides: key columns, override_id, from, to, quantity,\
        \ factor, reason, made_by, made_at"
      operationId: listOverrides
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
    post:
      summary: "Set a series' forecast for a range of dates, and plan it anew"
      operationId: addOverride
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              key:
                item: A17
                location: Perth
              from: 2026-12-28
              to: 2026-12-31
              quantity: 40
              reason: Trade fair
            schema:
              $ref: "#/components/schemas/Override"
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "201":
          description: It holds
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NewOverride"
  /api/v1/datasets/{name}/overrides/{id}:
    delete:
      summary: "Withdraw an override, and plan its series anew"
      operationId: withdrawOverride
      tags:
      - Decisions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          format: int64
          type: integer
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "204":
          description: It no longer holds
  /api/v1/datasets/{name}/proposals:
    get:
      summary: "List a run's proposals: the plan's columns, proposal_id, version,\
        \ status, and who decided"
      operationId: listProposals
      tags:
      - Results
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "By default the latest that succeeded. The header Almanac-Run\
          \ names it, to ask for further pages of the same."
        schema:
          type: integer
        name: run
        in: query
      - schema:
          enum:
          - unneeded
          - open
          - approved
          - rejected
          - cancelled
        name: status
        in: query
      - name: supplier
        in: query
        schema:
          type: string
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets/{name}/proposals/{id}/{verdict}:
    post:
      summary: "Approve, change or reject a proposal"
      operationId: decideProposal
      tags:
      - Decisions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: verdict
        in: path
        required: true
        schema:
          pattern: approve|change|reject
          type: string
      requestBody:
        content:
          application/json:
            example:
              version: 1
              quantity: 48
              comment: Full pallet
            schema:
              $ref: "#/components/schemas/Choice"
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The proposal
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Decided"
  /api/v1/datasets/{name}/proposals/{verdict}:
    post:
      summary: "Approve, change or reject up to 10,000 proposals, all of them or none"
      operationId: decideProposals
      tags:
      - Decisions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: verdict
        in: path
        required: true
        schema:
          pattern: approve|change|reject
          type: string
      requestBody:
        description: "Rows with proposal_id and version, and any of order_quantity\
          \ and comment. The list of proposals is such a table."
        content:
          text/csv:
            example: |
              proposal_id,version
              12-1-7,1
            schema:
              type: string
          application/json:
            example:
            - proposal_id: 12-1-7
              version: 1
            schema:
              type: array
              items: {}
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The proposals
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DecidedList"
  /api/v1/datasets/{name}/runs:
    post:
      summary: Queue a run that forecasts and plans the data set
      operationId: startRun
      tags:
      - Runs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: As in the body
        name: asOf
        in: query
        schema:
          type: string
      - description: As in the body
        schema:
          type: boolean
        name: refit
        in: query
      requestBody:
        content:
          application/json:
            example:
              asOf: 2026-12-21
            schema:
              $ref: "#/components/schemas/RunRequest"
        required: false
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "202":
          description: It is queued; poll its Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Run"
    get:
      summary: "List the runs that are kept, newest first"
      operationId: listRuns
      tags:
      - Runs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The runs
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunList"
  /api/v1/datasets/{name}/runs/{id}:
    get:
      summary: Show a run's status and progress
      operationId: getRun
      tags:
      - Runs
      parameters:
      - name: id
        in: path
        required: true
        schema:
          format: int64
          type: integer
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The run
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Run"
  /api/v1/datasets/{name}/runs/{id}/cancel:
    post:
      summary: Cancel a run that is queued or running
      operationId: cancelRun
      tags:
      - Runs
      parameters:
      - name: id
        in: path
        required: true
        schema:
          format: int64
          type: integer
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: The run
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Run"
  /api/v1/datasets/{name}/simulations:
    post:
      summary: "Replay the stored demand and stock under order policies: a row for\
        \ each"
      operationId: simulate
      tags:
      - Analyses
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - schema:
          type: boolean
        name: backorderUnmet
        in: query
      - schema:
          type: boolean
        name: bySeries
        in: query
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: The day of the first review
        required: true
        name: from
        in: query
        schema:
          type: string
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: With commas between them; by default all that the stock has numbers
          for
        name: policy
        in: query
        schema:
          type: string
      - description: By default the data set's
        schema:
          type: integer
        name: refitDays
        in: query
      - schema:
          type: boolean
        name: startAtLevel
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/sums:
    post:
      summary: "Forecast groups of series afresh, with quantiles, as forecast --sum-by\
        \ does"
      operationId: sum
      tags:
      - Analyses
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "Key columns or groupings, with commas between them, or total"
        required: true
        name: sumBy
        in: query
        schema:
          type: string
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/datasets/{name}/totals:
    get:
      summary: "Add up a run's forecasts, overrides included: the columns, date, forecast,\
        \ series"
      operationId: listTotals
      tags:
      - Results
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "By default the latest that succeeded. The header Almanac-Run\
          \ names it, to ask for further pages of the same."
        schema:
          type: integer
        name: run
        in: query
      - description: "Key columns or groupings, with commas between them; by default\
          \ one grand total"
        name: sumBy
        in: query
        schema:
          type: string
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/datasets/{name}/{table}:
    put:
      summary: "Replace the stock, open orders, lots, drivers or attributes"
      operationId: replaceTable
      tags:
      - Inputs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: table
        in: path
        required: true
        schema:
          pattern: stock|orders|lots|drivers|attributes
          type: string
      - description: "Names a column, as in on_hand=Frei; may be repeated"
        name: column
        in: query
        schema:
          type: array
          items:
            type: string
      - description: For dates such as 01/02/2026
        schema:
          enum:
          - dmy
          - mdy
          - ymd
        name: dateOrder
        in: query
      - description: "For numbers such as 1,234"
        schema:
          enum:
          - point
          - comma
        name: decimal
        in: query
      - description: "comma, semicolon, tab, bar or any one character"
        name: delimiter
        in: query
        schema:
          type: string
      - description: "Whether an empty cell of demand is zero, not unknown"
        schema:
          type: boolean
        name: emptyIsZero
        in: query
      - description: "For text that is not UTF-8, UTF-16 or windows-1252"
        name: encoding
        in: query
        schema:
          type: string
      - description: The line or row that names the columns
        schema:
          type: integer
        name: headerRow
        in: query
      - description: "The columns that each hold an item's demand, with commas between\
          \ them"
        name: itemColumns
        in: query
        schema:
          type: string
      - description: "The sheet of a workbook, by name or number"
        name: sheet
        in: query
        schema:
          type: string
      - description: Whether to go on without the rows that cannot be read; the notes
          name them
        schema:
          type: boolean
        name: skipBadRows
        in: query
      - description: "Whose days count for times with an offset, such as Europe/Berlin"
        name: timeZone
        in: query
        schema:
          type: string
      requestBody:
        description: "The table, with the columns that the command line reads"
        content:
          text/csv:
            example: |
              item,location,on_hand,lead_time_days
              A17,Perth,40,5
            schema:
              type: string
          application/json:
            schema:
              type: array
              items: {}
          application/octet-stream: {}
        required: true
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: It is stored
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableReceipt"
    get:
      summary: "List the stored stock, open orders, lots, drivers or attributes"
      operationId: listTable
      tags:
      - Inputs
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: table
        in: path
        required: true
        schema:
          pattern: stock|orders|lots|drivers|attributes
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: "column=value, for a key column or grouping; may be repeated.\
          \ item=A17 is short for where=item=A17"
        name: where
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        default:
          $ref: "#/components/responses/Problem"
        "200":
          description: OK
          $ref: "#/components/responses/List"
  /api/v1/forecasts:
    post:
      summary: "Forecast the demand in the body, and store nothing"
      operationId: forecast
      tags:
      - Forecasts
      parameters:
      - description: "The country or region whose holidays apply, such as DE or AU-NSW"
        name: calendar
        in: query
        schema:
          type: string
      - description: "Names a column, as in on_hand=Frei; may be repeated"
        name: column
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The column of dates, if that is unclear"
        name: dateColumn
        in: query
        schema:
          type: string
      - description: For dates such as 01/02/2026
        schema:
          enum:
          - dmy
          - mdy
          - ymd
        name: dateOrder
        in: query
      - description: "For numbers such as 1,234"
        schema:
          enum:
          - point
          - comma
        name: decimal
        in: query
      - description: "comma, semicolon, tab, bar or any one character"
        name: delimiter
        in: query
        schema:
          type: string
      - description: "Whether an empty cell of demand is zero, not unknown"
        schema:
          type: boolean
        name: emptyIsZero
        in: query
      - description: "For text that is not UTF-8, UTF-16 or windows-1252"
        name: encoding
        in: query
        schema:
          type: string
      - description: "CSV only: put no apostrophe before text that a spreadsheet would\
          \ run"
        schema:
          type: boolean
        name: exactKeys
        in: query
      - description: The line or row that names the columns
        schema:
          type: integer
        name: headerRow
        in: query
      - description: "Periods to forecast; by default 28 days, 12 weeks, 12 months\
          \ or 4 quarters"
        schema:
          type: integer
        name: horizon
        in: query
      - description: "The columns that each hold an item's demand, with commas between\
          \ them"
        name: itemColumns
        in: query
        schema:
          type: string
      - description: "The columns that name a series, with commas between them, or\
          \ none, if that is unclear"
        name: keys
        in: query
        schema:
          type: string
      - description: "JSON only: rows in the page, at most 100000"
        schema:
          default: 10000
          type: integer
        name: limit
        in: query
      - description: The forecast method
        name: method
        in: query
        schema:
          default: auto
          type: string
      - description: "JSON only: rows to skip"
        schema:
          default: 0
          type: integer
        name: offset
        in: query
      - description: Read from the dates unless given
        schema:
          enum:
          - day
          - week
          - month
          - quarter
        name: period
        in: query
      - description: "Probabilities, with commas between them"
        name: quantiles
        in: query
        schema:
          default: "0.5,0.8,0.95"
          type: string
      - description: "The column of demand, if that is unclear"
        name: quantityColumn
        in: query
        schema:
          type: string
      - description: "A setting of the method, as name=value; may be repeated"
        name: set
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The sheet of a workbook, by name or number"
        name: sheet
        in: query
        schema:
          type: string
      - description: Whether to go on without the rows that cannot be read; the notes
          name them
        schema:
          type: boolean
        name: skipBadRows
        in: query
      - description: "Whose days count for times with an offset, such as Europe/Berlin"
        name: timeZone
        in: query
        schema:
          type: string
      - description: Whether a weekly date names its week's last day
        schema:
          type: boolean
        name: weekEnding
        in: query
      - description: The first day of the weeks that days are summed into; by default
          mon
        name: weekStart
        in: query
        schema:
          type: string
      - description: "The weekdays with demand, such as mon-fri"
        name: workdays
        in: query
        schema:
          type: string
      requestBody:
        description: "Rows of demand: key columns, date, quantity. CSV may be gzipped."
        content:
          text/csv:
            example: |
              item,date,quantity
              A17,2026-12-07,12
              A17,2026-12-14,15
            schema:
              type: string
          application/json:
            example:
            - item: A17
              date: 2026-12-07
              quantity: 12
            - item: A17
              date: 2026-12-14
              quantity: 15
            schema:
              type: array
              items: {}
        required: true
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/List"
        default:
          $ref: "#/components/responses/Problem"
