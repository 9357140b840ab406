# The examples at the foot of each command's help. A test runs every one, in this order.
repro:
  - repro table 17
  - repro table 17 --set tau_corp_new=0.3
  - repro list atkeson
  - repro table --help
table:
  - repro table 17
  - repro table 17 --set tau_corp_new=0.3
  - repro table 19 --config corrected --format latex
  - repro table mukoyama 3
  - repro table 17 18 --digits 5
  - repro table --all --paper aghion
verify:
  - repro verify --paper atkeson --config rounded
  - repro verify aghion --format json
list:
  - repro list
  - repro list mukoyama
solve:
  - repro solve atkeson
  - repro solve mukoyama --arrays
  - repro solve mukoyama ext1 --set tau=0.3 --format json
experiment:
  - repro experiment mukoyama --change tau=0.5 --label firing-tax
  - repro experiment atkeson corporate_tax
  - repro experiment atkeson corporate_tax --economy all
  - repro experiment aghion transition --set phase_in_years=10
calibrate:
  - repro calibrate atkeson
  - repro calibrate atkeson --target tobin_q=1.2
  - repro table 17 --config outputs/atkeson/calibrated.yaml
figure:
  - repro figure corporate-tax
  - repro figure 5 --paper shah
claims:
  - repro claims --paper atkeson
  - repro claims --paper atkeson --set tau_corp_new=0.3
  - repro claims aghion --set theta=2 --transition
sweep:
  - repro sweep atkeson --vary tau_corp_new=0.2:0.4:21 --table 17
  - repro sweep mukoyama --vary change.tau=0.1,0.3,1 --quantity after.growth
  - repro sweep atkeson --vary entry_growth_contribution=0.2:0.6:5 --flip stealing_decides
sensitivity:
  - repro sensitivity 17
  - repro sensitivity 17 --input rho --input tau_corp_new --format json
explain:
  - repro explain 17 no_stealing/y20_first_gen
  - repro explain aghion OA-5 markup/model --format json
reconcile:
  - repro reconcile aghion
  - repro reconcile aghion --controls --format json
sample-data:
  - repro sample-data shah
  - repro sample-data shah --seed 7
report:
  - repro report --paper aghion
  - repro report aghion --quick
replay:
  - repro table 17 --set rho=3.5 --label low-rho
  - repro replay outputs/custom/atkeson/table_17_low-rho.run.json
export:
  - repro export atkeson --to dynare
  - repro export atkeson corporate_tax --set tau_corp_new=0.3
