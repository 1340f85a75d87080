# Each design gets a plant block of scheme I0/16, unless it has its own.
AC01:
  - [passed, "relay K { role: upper_danger }\nrelay P = K\nnet N = P\nrelay V = N { role: Vs5 }", boundary]
  - [failed, "relay K { role: upper_danger }\nkey X\nrelay P = K & X\nrelay Vd2 = P", boundary]
  - [failed, "relay K { role: upper_danger }\nrelay C { role: KIs/120 }\nrelay Vd2 = K & C"]
  - [passed, "relay K { role: upper_danger }\nrelay K2d/270\nrelay Vd2 = K & K2d/270"]
  - [not applicable, "plant P { scheme: I0/16; status: in_service }\nrelay K2d/75\nrelay Vd2 = K2d/75"]
  - [not applicable, "plant P { kind: acei }\nrelay K2d/75\nrelay Vd2 = K2d/75"]
  - [skipped, "relay Vd2"]
AC02:
  - [failed, "relay mSL\nrelay SdSI\nrelay Vd2 = mSL & SdSI", boundary]
  - [failed, "relay mSL\nrelay Vs5 = mSL"]
  - [passed, "relay mSEI\nrelay Vs5 = mSEI"]
AC03:
  - [failed, "relay K { role: upper_danger }\nrelay P = K\nrelay Aps5 = P & K", boundary]
  - [failed, "relay K { role: upper_danger }\nrelay P = !K\nrelay Aps5 = P"]
AC04:
  - [failed, "relay KIId/180\nrelay M(v) = !KIId/180", boundary]
  - [failed, "relay X { role: mSA(v) }"]
AC05:
  - [failed, "relay R1\nrelay K2d/270 = R1", boundary]
  - [passed, "key C { role: R1 }\nrelay K2d/270 = C"]
AC06:
  - [passed, "relay mSBI\nrelay mSBII\nrelay Ud2\nkey Tz2\nkey X\nrelay K2d/75 = X & (mSBI | mSBII | unconnected(Ud2 & Tz2))"]
  - [failed, "relay mSBI\nrelay mSBII\nrelay Ud2\nkey Tz2\nrelay K2d/75 = mSBI & mSBII | unconnected(Ud2)", boundary]
  - [failed, "relay mSBI\nrelay mSBII\nrelay Ud2\nkey Tz2\nrelay K2d/75 = mSBI & mSBII | unconnected(Ud2 | Tz2)", boundary]
  - [failed, "relay mSEI\nrelay UsI\nrelay KIs/75 = mSEI & UsI"]
  - [passed, "relay mSEI\nrelay UsI\nrelay KIs/75 = mSEI | UsI"]
AC07:
  - [failed, "relay mSMI\nrelay mSMII\nkey Tz5\nrelay K5s/75 = mSMI & mSMII | Tz5", boundary]
  - [passed, "relay mSMI\nrelay mSMII\nrelay Us5\nrelay K5s/75 = (mSMI | mSMII) & Us5", boundary]
  - [passed, "relay mSMI\nrelay mSMII\nrelay Us5\nrelay K5s/75 = mSMI & Us5 | mSMII"]
AC08:
  - [failed, "relay KIs/75\nrelay KIs/120\nrelay CPRI = KIs/75", boundary]
AC09:
  - [failed, "relay Rs5\nrelay Ss5\nrelay AT5 = Rs5 & Ss5", boundary]
  - [failed, "relay Rd2\nrelay AT5 = Rd2"]
AC10:
  - [failed, "unit U { type: up3 BIS; circular: 207 }", boundary]
  - [not applicable, "unit U { type: UP3; circular: 100 }", boundary]
